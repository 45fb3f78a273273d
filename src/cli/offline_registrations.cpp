#include "src/cli/offline_registrations.h"

#include "src/formats/user_file.h"

#include <fmt/format.h>

namespace halfmoon {

const RegistrationList& OfflineRegistrations::list() {
    if (!list_) {
        // If the user's file cannot be read, the supplied ones remain.
        list_.emplace(std::vector<Registration>(), console_);
        const Node file = readUserRegistrationsFile();
        wiring_ = readWiring(file, console_.organId);
        list_.emplace(readRegistrations(file), console_);
    }
    return *list_;
}

std::vector<Assignment> OfflineRegistrations::recallNamed(const std::string& name, SplitTranspose& splitTranspose) {
    if (const RegistrationEntry* entry = list().named(name)) {
        return recall(*entry, splitTranspose);
    }
    const Words names = wordsOf(list().entries(), &RegistrationEntry::name);
    const std::string advice = suggestion(name, names);
    throw InputError(fmt::format("there is no registration '{}' for this console{}", name,
                                 advice.empty() && !names.empty() ? "; use " + listed(names) : advice));
}

std::vector<Assignment> OfflineRegistrations::recall(const MidiOutcome::Request& request,
                                                     SplitTranspose& splitTranspose) {
    try {
        const bool byNumber = request.command == MidiCommand::registration;
        const RegistrationEntry* entry =
            byNumber ? list().numbered(current_, request.number + 1)
                     : list().stepped(current_, request.command == MidiCommand::nextRegistration ? 1 : -1);
        if (entry != nullptr) {
            return recall(*entry, splitTranspose);
        }
        warnings_.insert(byNumber ? fmt::format("the file asks for registration {0}, and no name of yours for this "
                                                "console begins with {0}",
                                                request.number + 1)
                                  : "the file steps through registrations, and this console has none");
    } catch (const InputError& error) {
        warnings_.insert(fmt::format("your registrations cannot be recalled: {}", error.what()));
    }
    return {};
}

std::vector<Assignment> OfflineRegistrations::recall(const RegistrationEntry& entry, SplitTranspose& splitTranspose) {
    current_ = entry.key;
    Words refusals;
    std::vector<Assignment> values = recalledValues(entry.values, wiring_, console_.spec.controls, refusals);
    splitTranspose = splitTranspose.with(entry.values, refusals);
    if (!refusals.empty() && !entry.key.supplied) {
        warnings_.insert(fmt::format("part of '{}' does not fit this console: {}", entry.name, refusals.front()));
    }
    return values;
}

} // namespace halfmoon
