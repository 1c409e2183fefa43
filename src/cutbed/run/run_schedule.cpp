#include "cutbed/run/run_schedule.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "cutbed/schedule/fingerprint.hpp"
#include "cutbed/source/lookup.hpp"
#include "cutbed/support/text/text.hpp"

namespace cutbed {
namespace {

constexpr Count max_requested_runs = 1'000'000'000;
constexpr std::size_t max_named_reasons = 5;

}  // namespace

RunSchedule::RunSchedule(const InstanceSource& source, const RunRequest& request,
                         const SolverFiles& files, RunFolder& folder,
                         const std::function<void()>& on_wait)
    : source_(source),
      request_(request),
      files_(files),
      folder_(folder),
      command_text_(request.command.text()) {
    if (instance_count() > max_requested_runs / request.repeats) {
        throw InputError(
            fmt::format("{} with {} are more than the limit of {} runs",
                        counted(instance_count(), "instance"), counted(request.repeats, "repeat"),
                        with_commas(max_requested_runs)),
            "select fewer instances, or lower --repeats");
    }
    const auto whole_index_at = [&](Count position) {
        return source.index_in_whole(index_at(position));
    };
    // Each range of consecutive instances is claimed at once.
    for (Count first = 0, end = 1; first < instance_count(); ++end) {
        if (end == instance_count() || whole_index_at(end) != whole_index_at(end - 1) + 1) {
            folder.claim(source.facts().name, whole_index_at(first), end - first, on_wait);
            first = end;
        }
    }
    take_survey();
    // Instance files may be given one at a time, so an unknown name does not suggest a renaming.
    if (survey_.unknown > 0 && source.facts().kind != SourceKind::files) {
        follow_renames();
        take_survey();
    }
}

std::optional<ScheduledRun> RunSchedule::next() {
    while (next_number_ < is_kept_.size() && is_kept_[next_number_]) {
        ++next_number_;
    }
    if (next_number_ == is_kept_.size()) {
        return std::nullopt;
    }
    const auto number = static_cast<Count>(next_number_++);
    return ScheduledRun{index_at(number / request_.repeats), number % request_.repeats + 1};
}

RunSetup RunSchedule::setup_for(const std::string& instance, Count seed) const {
    return {
        request_.limits, std::string(request_.format->name), command_text_,
        files_.state_for({.name = instance, .time_limit = request_.limits.seconds, .seed = seed})};
}

std::optional<std::string> RunSchedule::set_aside_old_rows() {
    if (survey_.replaced.empty() && survey_.surplus == 0) {
        return std::nullopt;
    }
    return folder_.revise([&](const RunRow& row) -> RunFolder::Revision {
        const std::optional<Count> index = source_.find(row.result.instance);
        const std::optional<std::size_t> number = run_number(index, row.seed);
        return {.is_set_aside = number ? !is_kept_[*number] : is_surplus(row, index)};
    });
}

Count RunSchedule::instance_count() const {
    return request_.indexes.empty() ? source_.facts().instances : std::ssize(request_.indexes);
}

Count RunSchedule::index_at(Count position) const {
    return request_.indexes.empty() ? position
                                    : request_.indexes[static_cast<std::size_t>(position)];
}

std::optional<Count> RunSchedule::position_of(std::optional<Count> index) const {
    if (!index || request_.indexes.empty()) {
        return index;
    }
    const auto [found, end] =
        std::equal_range(request_.indexes.begin(), request_.indexes.end(), *index);
    return found == end ? std::nullopt : std::optional<Count>(found - request_.indexes.begin());
}

std::optional<std::size_t> RunSchedule::run_number(std::optional<Count> index, Count seed) const {
    const std::optional<Count> position = position_of(index);
    if (!position || seed > request_.repeats) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(*position * request_.repeats + seed - 1);
}

void RunSchedule::take_survey() {
    survey_ = {.total = instance_count() * request_.repeats};
    has_row_.assign(static_cast<std::size_t>(survey_.total), false);
    is_kept_ = has_row_;
    folder_.for_each_row([&](const RunRow& row) {
        if (row.result.solver != request_.solver) {
            throw InputError(
                fmt::format("{} has the results of the solver {}",
                            printable(request_.folder.string()), quote(row.result.solver)),
                "give that name to --solver, or name another folder with -o");
        }
        const std::optional<Count> index = source_.find(row.result.instance);
        if (const std::optional<std::size_t> number = run_number(index, row.seed)) {
            survey_requested_row(row, *index, *number);
        } else {
            survey_other_row(row, index);
        }
    });
}

void RunSchedule::survey_requested_row(const RunRow& row, Count index, std::size_t number) {
    if (has_row_[number]) {
        throw InputError(fmt::format("{} has two rows for {} with seed {}",
                                     printable((request_.folder / "results.csv").string()),
                                     quote(row.result.instance), row.seed),
                         "remove the earlier row, or both to have the run repeated");
    }
    has_row_[number] = true;
    std::string reason = change_since(row, index);
    if (reason.empty() && request_.retries && !row.result.value) {
        reason = "--retry repeats what failed";
    }
    is_kept_[number] = reason.empty();
    ++(reason.empty() ? survey_.kept[row.status] : survey_.replaced[reason]);
}

void RunSchedule::survey_other_row(const RunRow& row, std::optional<Count> index) {
    const bool is_known = source_.whole().find(row.result.instance).has_value();
    const bool will_go = is_surplus(row, index);
    survey_.surplus += will_go ? 1 : 0;
    survey_.unknown += is_known ? 0 : 1;
    survey_.outdated_others += is_known && !will_go && !setup_change_since(row).empty() ? 1 : 0;
}

/// Gives each row with an unknown name to a requested run that has its hash and seed, and no row.
void RunSchedule::follow_renames() {
    const HashIndex hashes(source_, Workers());
    folder_.revise([&](const RunRow& row) -> RunFolder::Revision {
        if (source_.whole().find(row.result.instance)) {
            return {};
        }
        for (const Count index : hashes.find(row.result.hash.value())) {
            if (const auto number = run_number(index, row.seed); number && !has_row_[*number]) {
                has_row_[*number] = true;
                return {.new_name = source_.name_of(index)};
            }
        }
        return {};
    });
}

/// Decides on a row that is not requested. An outdated repeat of a requested instance must go, or
/// `compare` would average it with the new ones.
bool RunSchedule::is_surplus(const RunRow& row, std::optional<Count> index) {
    return request_.prunes || (position_of(index) && !change_since(row, *index).empty());
}

std::string RunSchedule::change_since(const RunRow& row, Count index) {
    if (last_hash_.first != index) {
        const Instance instance = source_.instance(index);
        last_hash_ = {index, hash_of(instance, text_digest(instance))};
    }
    return row.result.hash != last_hash_.second ? "the instance has changed"
                                                : setup_change_since(row);
}

std::string RunSchedule::setup_change_since(const RunRow& row) const {
    const RunSetup& old = row.setup;
    const RunSetup now = setup_for(row.result.instance, row.seed);
    const auto changed = [](std::string_view what) { return fmt::format("{} has changed", what); };
    if (old.command != now.command) {
        return changed("the command");
    }
    if (old.format != now.format) {
        return changed("the format");
    }
    if (old.limits.memory_bytes != now.limits.memory_bytes) {
        return changed("the memory limit");
    }
    if (old.limits != now.limits) {
        return changed(old.limits.seconds != now.limits.seconds ? "the time limit"
                                                                : "the grace period");
    }
    if (old.files == now.files) {
        return {};
    }
    // Each instance may have a file of its own, and the reasons must not grow with their number.
    return changed(survey_.replaced.size() < max_named_reasons
                       ? first_changed_file(old.files, now.files)
                       : "another file");
}

}  // namespace cutbed
