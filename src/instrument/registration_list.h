#pragma once

#include "src/formats/description/description.h"
#include "src/formats/registrations_file.h"

namespace halfmoon {

struct RegistrationEntry {
    RegistrationKey key;
    /// As shown: the supplied ones are translated.
    std::string bank;
    std::string name;
    ControlTexts values;
};

/// The registrations that have something to say to one console, bank by bank, the user's first. Its searches return
/// null if they find nothing.
class RegistrationList {
public:
    using Current = std::optional<RegistrationKey>;

    RegistrationList(const std::vector<Registration>& own, const Description& console);
    explicit RegistrationList(std::vector<RegistrationEntry> entries) : entries_(std::move(entries)) {}

    const std::vector<RegistrationEntry>& entries() const& { return entries_; }
    std::vector<RegistrationEntry> entries() && { return std::move(entries_); }

    /// The next (1) or the one before (-1), across banks and round the ends.
    const RegistrationEntry* stepped(const Current& current, int steps) const;
    /// The user's own whose name begins with this number, as "5 Gospel" does; the current bank's goes first.
    const RegistrationEntry* numbered(const Current& current, int number) const;
    /// By "NAME" or "BANK/NAME" in any letter case, or else by the number before a name, or the name after it.
    const RegistrationEntry* named(std::string_view text) const;

private:
    std::vector<RegistrationEntry> entries_;
};

/// What the preset keys' drawbars are, with the user's `wiring` laid over the description's.
std::vector<Assignment> wiredValues(ControlTexts wiring, const ControlTable& controls);

/// What recalling a registration does to the controls. Values that they cannot take go to `refusals`.
std::vector<Assignment> recalledValues(const ControlTexts& values, const ControlTexts& wiring,
                                       const ControlTable& controls, Words& refusals);

} // namespace halfmoon
