#pragma once

#include "src/instrument/registration_list.h"
#include "src/mapping/files/performance.h"

namespace halfmoon {

/// Recalls registrations for a render as they are recalled live. The user's file is read when the first is asked for,
/// and is never changed.
class OfflineRegistrations {
public:
    explicit OfflineRegistrations(Description console) : console_(std::move(console)) {}

    /// Throws InputError if there is none of that name, or the user's file has an error.
    std::vector<Assignment> recallNamed(const std::string& name, SplitTranspose& splitTranspose);
    /// What goes wrong is among the warnings.
    std::vector<Assignment> recall(const MidiOutcome::Request& request, SplitTranspose& splitTranspose);

    const std::set<std::string>& warnings() const { return warnings_; }

private:
    const RegistrationList& list();
    std::vector<Assignment> recall(const RegistrationEntry& entry, SplitTranspose& splitTranspose);

    /// A copy, since its preset keys must keep the description's wiring whatever the render starts with.
    Description console_;
    std::optional<RegistrationList> list_;
    ControlTexts wiring_;
    RegistrationList::Current current_;
    std::set<std::string> warnings_;
};

} // namespace halfmoon
