#include "cutbed/tree/index_csv.hpp"

#include <array>
#include <charconv>
#include <utility>

#include "cutbed/model/geometry.hpp"
#include "cutbed/model/instance_hash.hpp"

namespace cutbed {
namespace {

/// Writes six significant digits, as printf's %.6g does. It is faster than fmt.
void append_share(Buffer& out, double share) {
    std::array<char, 16> text{};
    const char* const end =
        std::to_chars(text.data(), text.data() + text.size(), share, std::chars_format::general, 6)
            .ptr;
    out.append(std::as_const(text).data(), end);
}

}  // namespace

std::string IndexCsv::header() const {
    return fmt::format("instance,class,number,seed,file,{},{}mean_item_share,defective_share{}\n",
                       columns_.header(),
                       design_.rng == Rng::lehmer ? "item_state,defect_state," : "",
                       has_hash_ ? ",hash" : "");
}

void IndexCsv::append_row(Buffer& out, const Instance& instance, Position position,
                          const Digest& text_digest, std::string_view class_fields) const {
    const Format& format = *design_.formats.front();
    append(out, instance.name, ',', instance.class_id, ',', instance.number, ',',
           static_cast<std::int64_t>(instance.class_seed), ',', instance.class_id, '/',
           format.file_per == FilePer::instance ? instance.name : instance.class_id,
           format.files.front().suffix, ',');
    append(out, instance.plate.length, ',', instance.plate.width, ',',
           static_cast<Count>(instance.items.size()), ',',
           static_cast<Count>(instance.defects.size()), class_fields, ',');
    if (design_.rng == Rng::lehmer) {
        append(out, std::int64_t{position.item_state}, ',', std::int64_t{position.defect_state},
               ',');
    }
    append_share(out, mean_item_share(instance));
    out.push_back(',');
    append_share(out, defective_share(instance));
    if (has_hash_) {
        append(out, ',', to_string(hash_of(instance, text_digest)));
    }
    out.push_back('\n');
}

}  // namespace cutbed
