// The part of Registrations that changes the user's file.
#include "src/state/registrations.h"

namespace halfmoon {
namespace {

constexpr int kLongestName = 80;

InputError refusal(const QString& cause) {
    return InputError(cause.toStdString());
}

} // namespace

std::string Registrations::tidyName(const QString& typed) {
    const QString name = typed.simplified();
    if (name.isEmpty()) {
        throw refusal(tr("A registration needs a name and a bank."));
    }
    if (name.size() > kLongestName) {
        throw refusal(tr("A name may have %1 characters at most.").arg(kLongestName));
    }
    return name.toStdString();
}

void Registrations::store(const QString& bank, const QString& name, std::span<const float> values, Scope scope) {
    const RegistrationKey key{tidyName(bank), tidyName(name)};
    const auto place = static_cast<std::size_t>(std::ranges::find(own_, key, &Registration::key) - own_.begin());
    edit(Deed::store, {.inserted = {{place, {key, captureRegistration(*console_, values, scope)}}}}, key);
}

void Registrations::rename(const RegistrationKey& key, const QString& bank, const QString& name) {
    const std::size_t place = placeOf(key);
    const RegistrationKey renamed{tidyName(bank), tidyName(name)};
    if (renamed != key) {
        requireFree(renamed);
        edit(Deed::rename, {{key}, {{place, {renamed, own_[place].values}}}}, current_ == key ? renamed : current_);
    }
}

QString Registrations::addBank(const QString& name, std::vector<Registration> members) {
    for (int number = 1;; ++number) {
        const std::string bank = tidyName(number > 1 ? name + " " + QString::number(number) : name);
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
            edit(Deed::store, change, current_);
        }
        if (isFree || isThere) {
            return QString::fromStdString(bank);
        }
    }
}

void Registrations::renameBank(const QString& from, const QString& to) {
    const std::string bank = tidyName(to);
    Edit change;
    std::optional<RegistrationKey> current = current_;
    for (std::size_t place = 0; place < own_.size(); ++place) {
        if (const RegistrationKey& key = own_[place].key; key.bank == from.toStdString() && key.bank != bank) {
            const RegistrationKey renamed{bank, key.name};
            requireFree(renamed);
            change.removed.push_back(key);
            change.inserted[place] = {renamed, own_[place].values};
            current = current_ == key ? renamed : current;
        }
    }
    if (!change.removed.empty()) {
        edit(Deed::rename, change, current);
    }
}

void Registrations::move(const RegistrationKey& key, int direction) {
    const std::size_t place = placeOf(key);
    const std::vector<Entry> entries = playable();
    const auto next = std::ranges::find(entries, key, &Entry::key) - entries.begin() + direction;
    if (next >= 0 && next < std::ssize(entries) && !entries[next].key.supplied && entries[next].key.bank == key.bank) {
        const std::size_t other = placeOf(entries[next].key);
        edit(Deed::move, {.inserted = {{place, own_[other]}, {other, own_[place]}}}, current_);
    }
}

void Registrations::remove(const RegistrationKey& key) {
    edit(Deed::remove, {.removed = {own_[placeOf(key)].key}}, current_);
}

void Registrations::rewire(const std::string& set, const std::optional<std::string>& digits) {
    requireSaving();
    const ControlGroup* group = console_->spec.controls.findGroup(set);
    if (group == nullptr || !group->wired) {
        throw refusal(tr("This key has no wiring of its own."));
    }
    if (digits) {
        parseAssignment(console_->spec.controls, set, *digits);
    }
    const ControlTexts wired = wiring();
    const auto before = wired.contains(set) ? std::optional(wired.at(set)) : std::nullopt;
    remember(Deed::rewire, [this, console = console_->id, set, before] { saveWiring(console, set, before); });
    saveWiring(console_->id, set, digits);
    emit currentChanged();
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
    if (const ControlGroup* group = controls.findGroup(set); group != nullptr && console == console_->id) {
        send(assignmentsFor({{set, digits.value_or(groupText(*group, controls.initialValues()))}}, controls));
    }
    emit changed();
}

std::size_t Registrations::placeOf(const RegistrationKey& key) const {
    const auto found = std::ranges::find(own_, key, &Registration::key);
    if (found == own_.end()) {
        throw refusal(tr("Only your own registrations can be changed."));
    }
    return found - own_.begin();
}

void Registrations::requireSaving() const {
    if (!saving_) {
        throw refusal(tr("Nothing can be saved while the kiosk is locked."));
    }
}

void Registrations::requireFree(const RegistrationKey& key) const {
    if (std::ranges::count(own_, key, &Registration::key) > 0) {
        throw refusal(tr("“%1” already has a registration called “%2”.")
                          .arg(QString::fromStdString(key.bank), QString::fromStdString(key.name)));
    }
}

void Registrations::edit(Deed deed, const Edit& change, const std::optional<RegistrationKey>& current) {
    requireSaving();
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
    remember(deed, [this, reverse, previous = current_] {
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
    emit changed();
}

} // namespace halfmoon
