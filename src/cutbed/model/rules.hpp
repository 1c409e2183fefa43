// The cutting rules as one value, and the table that describes each rule. Manifest keys, flags,
// hashes, fingerprints, JSON, citations and archives are all derived from that table.
#pragma once

#include <compare>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "cutbed/model/instance.hpp"

namespace cutbed {

/// The constraints on a pattern that do not depend on the plate or the items. The defaults are
/// those of a manifest.
struct Rules {
    bool rotation = true;
    bool guillotine = false;
    int stages = 0;
    FirstCut first_cut = FirstCut::any;
    bool trimming = true;
    bool cut_through_defects = true;

    // NOLINTNEXTLINE: clang-tidy 14 reports the code that the compiler generates for this.
    auto operator<=>(const Rules&) const = default;
};

/// Returns whether the rules forbid some guillotine patterns.
inline bool restricts_cuts(const Rules& rules) {
    return rules.stages != 0 || !rules.cut_through_defects;
}

/// `Instance` is part of the installed API, so it holds the rules as separate members.
Rules rules_of(const Instance& instance);
void set_rules(Instance& instance, const Rules& rules);

/// The setting of one rule: an index into `Rule::words`, or the number itself if the rule counts.
using RuleValue = int;

/// One row of the table of rules.
struct Rule {
    enum class Kind { boolean, choice, count };

    /// The manifest key and the JSON member. The flag has `-` for `_`.
    std::string_view key;
    std::string_view help;
    Kind kind = Kind::boolean;
    /// The names of the values 0, 1 and so on.
    std::span<const std::string_view> words;
    /// The letter that precedes the rule's value in an instance's hash.
    char hash_letter = 0;
    /// True for the rules of the first release, which every file states and which instance files
    /// must be given. Any other rule leaves no trace at its default, so that no stored hash
    /// changes.
    bool is_required = false;
    /// The key of the rule that this one refines, if any. This rule may leave its default only if
    /// that one does too.
    std::string_view refines;
    RuleValue (*get)(const Rules&) = nullptr;
    void (*set)(Rules&, RuleValue) = nullptr;
    /// The heading of the rule's row in the table of a design.
    std::string_view heading;
    /// Returns the rule's entry in the table of a design.
    std::string (*entry)(const Rules&) = nullptr;
    /// Describes the rule in full sentences, for the README of an archive.
    std::string (*explain)(const Rules&) = nullptr;

    bool is_default(const Rules& rules) const { return get(rules) == get({}); }
    /// Returns whether files, hashes and citations mention this rule under the given settings.
    bool is_written(const Rules& rules) const { return is_required || !is_default(rules); }
    /// Returns the rule's value as a manifest states it, such as `true`.
    std::string text(const Rules& rules) const;
    /// Returns the rule's value as a JSON literal.
    std::string json(const Rules& rules) const;
    /// Parses a JSON literal. Returns nullopt if it is not a value of this rule.
    std::optional<RuleValue> from_json(std::string_view literal) const;
    bool allows(RuleValue value) const;
    /// Describes the allowed values for a message, as in "true or false".
    std::string forms() const;
};

std::span<const Rule> all_rules();
/// Returns the rule with this key, which must exist.
const Rule& rule_named(std::string_view key);

/// A rule that has no meaning, because the rule that it refines has its default.
struct RuleConflict {
    const Rule* rule = nullptr;
    /// Names both rules and their values, as in "stages is 2, but guillotine is false".
    std::string message;
};

std::optional<RuleConflict> find_conflict(const Rules& rules);

/// Formats the rules as a fingerprint includes them: `rotation=true guillotine=false`.
std::string to_string(const Rules& rules);

/// The rules that a file, a manifest or a command line states, by `Rule::key`. A rule that refines
/// guillotine cuts and is not at its default implies `guillotine: true`, unless the same map states
/// otherwise. The functions below take that into account.
using StatedRules = std::map<std::string_view, RuleValue>;

/// Converts `rules` to a map in which every rule is stated.
StatedRules state_all(const Rules& rules);
/// Returns whether every required rule is stated.
bool is_complete(const StatedRules& stated);
/// Returns `preferred`, completed with the rules that only `fallback` states.
StatedRules merge_rules(StatedRules preferred, const StatedRules& fallback);
/// Returns `rules`, overridden by the stated values. The result may have a conflict.
Rules apply_rules(const StatedRules& stated, Rules rules);
/// Like `apply_rules`, but throws an InputError for a conflict.
Rules resolve_rules(const StatedRules& stated, const Rules& rules);

/// Returns the number of unrotated copies of the item that fit on the plate in a grid.
inline Count grid_copies(const ItemType& item, Size plate) {
    return (plate.length / item.length) * (plate.width / item.width);
}

/// Returns an upper bound on the number of copies of the item in any feasible pattern.
inline Count max_possible_copies(const ItemType& item, const Instance& instance) {
    const Size plate = instance.plate;
    return instance.rotation ? plate.area() / item.area() : grid_copies(item, plate);
}

}  // namespace cutbed
