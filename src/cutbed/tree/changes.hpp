// A decision, in the user's terms.
#pragma once

#include <string>
#include <vector>

#include "cutbed/tree/decision.hpp"

namespace cutbed {

struct Tally {
    Count written = 0;
    Count unchanged = 0;
    Count restored = 0;
    Count removed = 0;
};

enum class Verdict { written, unchanged, restored, removed };

struct FolderChange {
    /// A class id, or `tree_names::top`.
    std::string folder;
    Verdict verdict = Verdict::unchanged;
    Tally files;
    std::vector<std::string> reasons;
    /// Why instances that exist become other instances; empty if they do not.
    std::string why_stale;
};

struct Changes {
    /// Only those of which there is something to say.
    std::vector<FolderChange> folders;
    Tally classes;
    Tally files;
    UserFiles user_files;
    /// The upgrade of the tree's layout rewrites files that a solver reads.
    bool corrects_files = false;
    std::string fingerprint;
};

Changes explain(const Decision& decision, const Plan& plan, std::string fingerprint);

}  // namespace cutbed
