#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cutbed/format/classic.hpp"
#include "cutbed/model/pattern.hpp"
#include "cutbed/schedule/chunks.hpp"
#include "cutbed/tree/file_scan.hpp"

namespace cutbed {

/// The condition `FACTOR=LEVEL`. The level is a value in any notation, or a label.
struct LevelCondition {
    std::string factor;
    std::string level;
};

struct SourceOptions {
    /// Overrides the seed. It applies only to a manifest.
    std::optional<Seed> seed;
    /// Overrides the source's own cutting rules.
    StatedRules rules;
    /// The rules to assume for files that do not state theirs. A rule that is absent here too is
    /// false.
    StatedRules assumed_rules;
    /// The order of the numbers in classic files. If it is set, it replaces the `text` format.
    std::optional<ClassicLayout> layout;
    /// Overrides the copies of every item type. It applies only to instance files.
    std::optional<UniformCopies> copies;
    /// Selects the classes that have one of the given levels of each factor that is named.
    std::vector<LevelCondition> where;
    /// Selects the instances that this file lists.
    std::optional<TextFile> only;
    /// If true, a seed, a layout or copies that do not apply to the source are ignored, and a
    /// selected level or instance that the source lacks causes only a warning.
    bool ignores_inapplicable_options = false;
    WarningListener on_warning = [](const Warning& /*warning*/) {};
};

struct SourceLevel {
    /// The level in canonical notation. It is empty if the class has no level for the factor.
    std::string text;
    std::string label;
};

struct SourceClass {
    std::string id;
    /// The level of each factor in `SourceFacts::factors`.
    std::vector<SourceLevel> levels;
    std::optional<Seed> seed;
    Count instances = 0;
    /// The plate and the two counts below are maxima if they vary within the class.
    Size plate;
    Count item_types = 0;
    Count defects = 0;
};

enum class SourceKind {
    /// Plain instance files, which have no design.
    files,
    manifest,
    tree,
    /// A tree whose manifest is missing or edited. Its index gives the classes, but not the design.
    tree_without_manifest,
};

/// The properties of a source that are known without generating its instances.
struct SourceFacts {
    SourceKind kind = SourceKind::files;
    std::string name;
    std::string description;
    /// Describes a subset, as in "the 5 instances with item_types = 10". It is empty for a whole
    /// source.
    std::string subset;
    /// The plan that generates the instances. It is null for `SourceKind::files`. A subset has the
    /// plan of the whole source, so the indexes of its classes differ from the plan's.
    const Plan* plan = nullptr;
    /// The names of the factors, followed by `label` if any block has a label.
    std::vector<std::string_view> factors;
    std::size_t classes = 0;
    Count instances = 0;
    /// False if the cutting rules of any instance are assumed and not stated.
    bool knows_rules = true;
    /// The copies that replace those in the files, if there are any.
    std::optional<UniformCopies> copies;
    /// The default output format of `show`.
    const Format* format = nullptr;
    /// The files that were read. A tree's files are not listed.
    std::vector<std::filesystem::path> files;
    /// The names of the formats that instances were read from, if the source is instance files.
    std::vector<std::string_view> file_formats;
    /// The relative paths of the entries of a folder that are not instances.
    std::vector<std::string> skipped;
};

/// The result of one pass over all instances of a source.
struct PassResult {
    /// The fingerprint of the whole test bed. It is empty for instance files.
    std::string fingerprint;
    /// The worst state among the files of each instance. It is empty unless the source is a tree.
    std::vector<FileState> file_states;
    /// The fingerprint of the selected instances alone. It is empty unless the source is a subset
    /// of a test bed.
    std::string subset_fingerprint;
};

/// Provides the instances of a manifest, a tree, a folder or a file. Instances are indexed from 0
/// across all classes. Threads may share a source.
class InstanceSource {
public:
    InstanceSource() = default;
    InstanceSource(const InstanceSource&) = delete;
    InstanceSource& operator=(const InstanceSource&) = delete;
    virtual ~InstanceSource() = default;

    const SourceFacts& facts() const { return facts_; }

    /// Returns the source of which this one is a subset, or else this source. Stored results are
    /// matched against it, so that those of unselected instances do not count as stale.
    virtual const InstanceSource& whole() const { return *this; }
    /// Converts an index of this source into the instance's index in `whole()`.
    virtual Count index_in_whole(Count index) const { return index; }
    /// Converts an index of `whole()`. Returns nullopt if that instance is not selected.
    virtual std::optional<Count> index_from_whole(Count whole_index) const { return whole_index; }

    virtual SourceClass class_at(std::size_t class_index) const = 0;
    virtual std::size_t class_of(Count index) const = 0;

    virtual std::string name_of(Count index) const = 0;
    virtual std::optional<Count> find(std::string_view name) const = 0;
    /// Returns the error for an unknown instance name, which suggests the most similar names.
    virtual InputError unknown_name(std::string_view name) const = 0;
    virtual Instance instance(Count index) const = 0;
    /// Returns the file that an instance was read from, relative to the source's folder. It is
    /// empty for a generated instance.
    virtual std::filesystem::path file_of(Count /*index*/) const { return {}; }

    /// Returns the planted pattern if the instance has one and it is feasible under the source's
    /// rules. It contains every item, so it is optimal. Instance files do not contain the planted
    /// pattern.
    virtual std::optional<Pattern> known_optimum(Count /*index*/) const { return std::nullopt; }

    /// Warns if the source is a tree in which this instance's files differ from the manifest. It
    /// reads only those files.
    virtual void warn_if_files_differ(const Instance& /*instance*/) const {}

    /// Visits every instance once, in parallel. A tree generates its instances from its manifest,
    /// and warns if its files differ from them. `visit` may be null.
    virtual PassResult for_each(const Workers& workers, const ChunkVisitor& visit) const = 0;

protected:
    void set_facts(SourceFacts facts) { facts_ = std::move(facts); }

private:
    SourceFacts facts_;
};

bool has_manifest_extension(const std::filesystem::path& path);

/// Opens a manifest, a tree, a folder or an instance file, and detects the kind from the content.
/// Returns a subset of it if the options select one.
std::unique_ptr<InstanceSource> open_source(const std::filesystem::path& path,
                                            const SourceOptions& options = {});

/// Returns a source that generates the plan's instances. `rules` overrides the plan's cutting
/// rules.
std::unique_ptr<InstanceSource> plan_source(Plan plan, const StatedRules& rules = {});

/// Returns the source for a tree. Throws an InputError if the tree records no readable plan.
std::unique_ptr<InstanceSource> tree_source(Folder tree, const SourceOptions& options);

}  // namespace cutbed
