// The part of Registrations that changes the user's file.
#include "src/formats/text/encoding.h"
#include "src/instrument/instrument.h"
#include "src/instrument/translation.h"

namespace halfmoon {
namespace {

constexpr int kLongestName = 80;

std::string tidyName(std::string_view typed) {
    std::string name = simplified(typed);
    if (name.empty()) {
        throw InputError(translate("Registrations", "A registration needs a name and a bank."));
    }
    if (simplified(name, kLongestName) != name) {
        throw InputError(withArguments(translate("Registrations", "A name may have %1 characters at most."),
                                       {std::to_string(kLongestName)}));
    }
    return name;
}

} // namespace

void Registrations::store(const std::string& bank, const std::string& name, std::span<const float> values, Scope scope,
                          bool withSplit) {
    const RegistrationKey key{tidyName(bank), tidyName(name)};
    const auto place = static_cast<std::size_t>(std::ranges::find(own_, key, &Registration::key) - own_.begin());
    ControlTexts texts = captureRegistration(*console_, values, scope);
    if (withSplit) {
        texts.merge(instrument_.splitTranspose().values());
    }
    edit(Operation::store, {.inserted = {{place, {key, texts}}}}, key);
}

void Registrations::rename(const RegistrationKey& key, const std::string& bank, const std::string& name) {
    const std::size_t place = placeOf(key);
    const RegistrationKey renamed{tidyName(bank), tidyName(name)};
    if (renamed != key) {
        requireFree(renamed);
        edit(Operation::rename, {{key}, {{place, {renamed, own_[place].values}}}},
             current_ == key ? renamed : current_);
    }
}

std::string Registrations::addBank(const std::string& name, std::vector<Registration> members) {
    for (int number = 1;; ++number) {
        std::string bank = tidyName(number > 1 ? name + " " + std::to_string(number) : name);
        Edit change;
        bool isThere = true;
        for (Registration& member : members) {
            member.key.bank = bank;
            change.inserted[own_.size() + change.inserted.size()] = member;
            const auto old = std::ranges::find(own_, member.key, &Registration::key);
            isThere = isThere && old != own_.end() && old->values == member.values;
        }
        const bool isFree = std::ranges::none_of(own_, [&](const Registration& old) { return old.key.bank == bank; });
        if (isFree) {
            edit(Operation::store, change, current_);
        }
        if (isFree || isThere) {
            return bank;
        }
    }
}

void Registrations::renameBank(const std::string& from, const std::string& to) {
    const std::string bank = tidyName(to);
    Edit change;
    std::optional<RegistrationKey> current = current_;
    for (std::size_t place = 0; place < own_.size(); ++place) {
        if (const RegistrationKey& key = own_[place].key; key.bank == from && key.bank != bank) {
            const RegistrationKey renamed{bank, key.name};
            requireFree(renamed);
            change.removed.push_back(key);
            change.inserted[place] = {renamed, own_[place].values};
            current = current_ == key ? renamed : current;
        }
    }
    if (!change.removed.empty()) {
        edit(Operation::rename, change, current);
    }
}

void Registrations::move(const RegistrationKey& key, int direction) {
    const std::size_t place = placeOf(key);
    const std::vector<Entry> entries = playable();
    const auto next = std::ranges::find(entries, key, &Entry::key) - entries.begin() + direction;
    if (next >= 0 && next < std::ssize(entries) && !entries[next].key.supplied && entries[next].key.bank == key.bank) {
        const std::size_t other = placeOf(entries[next].key);
        edit(Operation::move, {.inserted = {{place, own_[other]}, {other, own_[place]}}}, current_);
    }
}

void Registrations::remove(const RegistrationKey& key) {
    edit(Operation::remove, {.removed = {own_[placeOf(key)].key}}, current_);
}

void Registrations::rewire(const std::string& set, const std::optional<std::string>& digits) {
    host_.policy->requireUnlocked();
    const ControlGroup* group = console_->spec.controls.findGroup(set);
    if (group == nullptr || !group->wired) {
        throw InputError(translate("Registrations", "This key has no wiring of its own."));
    }
    if (digits) {
        parseAssignment(console_->spec.controls, set, *digits);
    }
    const ControlTexts wired = wiring();
    const auto before = wired.contains(set) ? std::optional(wired.at(set)) : std::nullopt;
    remember(Operation::rewire, [this, console = console_->organId, set, before] { saveWiring(console, set, before); });
    saveWiring(console_->organId, set, digits);
    currentChanged.notify();
}

void Registrations::saveWiring(const std::string& console, const std::string& set,
                               const std::optional<std::string>& digits) {
    file_.change([console, set, digits](Node& file) {
        ControlTexts wired = readWiring(file, console);
        wired.erase(set);
        if (digits) {
            wired[set] = *digits;
        }
        Node& table = file.table("wiring").set(console, {});
        for (const auto& [id, text] : wired) {
            table.set(id, Node::ofText(text));
        }
    });
    own_ = readRegistrations(file_.content());
    const ControlTable& controls = console_->spec.controls;
    if (const ControlGroup* group = controls.findGroup(set); group != nullptr && console == console_->organId) {
        send(assignmentsFor({{set, digits.value_or(groupText(*group, controls.initialValues()))}}, controls));
    }
    changed.notify();
}

std::size_t Registrations::placeOf(const RegistrationKey& key) const {
    const auto found = std::ranges::find(own_, key, &Registration::key);
    if (found == own_.end()) {
        throw InputError(translate("Registrations", "Only your own registrations can be changed."));
    }
    return found - own_.begin();
}

void Registrations::requireFree(const RegistrationKey& key) const {
    if (std::ranges::count(own_, key, &Registration::key) > 0) {
        throw InputError(withArguments(translate("Registrations", "“%1” already has a registration called “%2”."),
                                       {key.bank, key.name}));
    }
}

void Registrations::edit(Operation operation, const Edit& change, const std::optional<RegistrationKey>& current) {
    host_.policy->requireUnlocked();
    Edit reverse;
    for (const auto& [place, registration] : change.inserted) {
        reverse.removed.push_back(registration.key);
    }
    for (std::size_t place = 0; place < own_.size(); ++place) {
        const RegistrationKey& key = own_[place].key;
        if (std::ranges::count(change.removed, key) + std::ranges::count(reverse.removed, key) > 0) {
            reverse.inserted[place] = own_[place];
        }
    }
    remember(operation, [this, reverse, previous = current_] {
        apply(reverse);
        setCurrent(previous);
    });
    apply(change);
    setCurrent(current);
}

void Registrations::apply(const Edit& change) {
    // By name and not by place, since another running copy may have changed the file meanwhile.
    file_.change([change](Node& file) {
        std::vector<Registration> list = readRegistrations(file);
        std::erase_if(list, [&](const Registration& old) {
            return std::ranges::count(change.removed, old.key) > 0 ||
                   std::ranges::any_of(change.inserted, [&](const auto& entry) { return entry.second.key == old.key; });
        });
        for (const auto& [place, registration] : change.inserted) {
            list.insert(list.begin() + static_cast<std::ptrdiff_t>(std::min(place, list.size())), registration);
        }
        writeRegistrations(list, file);
    });
    own_ = readRegistrations(file_.content());
    changed.notify();
}

} // namespace halfmoon
