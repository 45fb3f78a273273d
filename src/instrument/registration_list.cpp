#include "src/instrument/registration_list.h"

#include "src/instrument/translation.h"
#include "src/mapping/split_transpose.h"

namespace halfmoon {
namespace {

std::string shownText(const std::string& text, bool supplied) {
    return supplied ? translate("Labels", text.c_str()) : text;
}

/// One that was saved from a pipe organ always says where the tutti stands.
bool isOfWholePipeOrgan(const Registration& registration, const ConsoleSpec& console) {
    return console.pipeOrgan && registration.values.contains(console.controls[console.pipeOrgan->controls.tutti].id);
}

/// A registration of the whole organ puts off the stops that it does not know, such as those added since it was saved.
ControlTexts completedValues(const Registration& registration, const ConsoleSpec& console) {
    ControlTexts values = registration.values;
    if (isOfWholePipeOrgan(registration, console)) {
        for (const int control : console.pipeOrgan->switches) {
            values.emplace(console.controls[control].id, valueText(console.controls[control], 0));
        }
    }
    return values;
}

bool speaksTo(const Registration& registration, const Description& console) {
    // Organs share the names of some stops, and half of a supplied registration would not be what its name says.
    if (registration.key.supplied && isOfWholePipeOrgan(registration, console.spec)) {
        return std::ranges::all_of(registration.values,
                                   [&](const auto& value) { return hasId(console.spec.controls, value.first); });
    }
    const auto isNamed = [&](int control) { return registration.values.contains(console.spec.controls[control].id); };
    if (console.spec.pipeOrgan && std::ranges::any_of(console.spec.pipeOrgan->switches, isNamed)) {
        return true;
    }
    // A split is reason enough, unless it comes with the stops of another organ.
    if (SplitTranspose::isNamedIn(registration.values) && console.spec.findKeyboard("upper")) {
        const ControlTexts splitIds = SplitTranspose().values();
        const auto isKnown = [&](const auto& value) {
            return splitIds.contains(value.first) || hasId(console.spec.controls, value.first);
        };
        if (std::ranges::all_of(registration.values, isKnown)) {
            return true;
        }
    }
    return std::ranges::any_of(console.panel.groups, [&](const PanelGroup& group) {
        return std::ranges::any_of(group.items,
                                   [&](const PanelItem& item) { return registration.values.contains(item.id); });
    });
}

} // namespace

RegistrationList::RegistrationList(const std::vector<Registration>& own, const Description& console) {
    for (const std::vector<Registration>* list : {&own, &suppliedRegistrations()}) {
        for (const Registration& registration : *list) {
            if (speaksTo(registration, console)) {
                const RegistrationKey& key = registration.key;
                RegistrationEntry entry{key, shownText(key.bank, key.supplied), shownText(key.name, key.supplied),
                                        completedValues(registration, console.spec)};
                const auto lastOfBank =
                    std::ranges::find(entries_.rbegin(), entries_.rend(), entry.bank, &RegistrationEntry::bank);
                entries_.insert(lastOfBank == entries_.rend() ? entries_.end() : lastOfBank.base(), std::move(entry));
            }
        }
    }
}

const RegistrationEntry* RegistrationList::stepped(const Current& current, int steps) const {
    const auto count = std::ssize(entries_);
    if (count == 0) {
        return nullptr;
    }
    auto place =
        std::ranges::find(entries_, current.value_or(RegistrationKey{}), &RegistrationEntry::key) - entries_.begin();
    if (place == count && steps > 0) {
        place = -1;
    }
    return &entries_[((place + steps) % count + count) % count];
}

const RegistrationEntry* RegistrationList::numbered(const Current& current, int number) const {
    const RegistrationEntry* found = nullptr;
    for (const RegistrationEntry& entry : entries_) {
        const bool fits = !entry.key.supplied && split(entry.name, ' ').front() == std::to_string(number);
        if (fits && (found == nullptr || (current && entry.key.bank == current->bank))) {
            found = &entry;
        }
    }
    return found;
}

const RegistrationEntry* RegistrationList::named(std::string_view text) const {
    const RegistrationEntry* byPart = nullptr;
    for (const RegistrationEntry& entry : entries_) {
        if (findWord({entry.name, entry.bank + "/" + entry.name}, text)) {
            return &entry;
        }
        const std::string number = split(entry.name, ' ').front();
        if (byPart == nullptr && wholeNumberIn(number, 0, 9999) &&
            findWord({number, std::string(trimmed(entry.name.substr(number.size())))}, text)) {
            byPart = &entry;
        }
    }
    return byPart;
}

std::vector<Assignment> wiredValues(ControlTexts wiring, const ControlTable& controls) {
    const std::vector<float> initial = controls.initialValues();
    for (const ControlGroup& set : controls.groups()) {
        if (set.wired) {
            wiring.emplace(set.id, groupText(set, initial));
        }
    }
    return assignmentsFor(wiring, controls);
}

std::vector<Assignment> recalledValues(const ControlTexts& values, const ControlTexts& wiring,
                                       const ControlTable& controls, Words& refusals) {
    std::map<int, float> byControl;
    for (const auto& part : {wiredValues(wiring, controls), assignmentsFor(values, controls, &refusals)}) {
        for (const auto& [control, value] : part) {
            byControl[control] = value;
        }
    }
    return transformed<std::vector<Assignment>>(byControl, [](const auto& one) {
        return Assignment{one.first, one.second};
    });
}

} // namespace halfmoon
