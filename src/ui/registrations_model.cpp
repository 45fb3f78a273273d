#include "src/ui/registrations_model.h"

#include "src/app/subscribe.h"
#include "src/instrument/registration_key.h"

namespace halfmoon {
namespace {

/// Long enough for a recall to reach the engine and come back, so that it does not flash as modified.
constexpr auto kCompareDelay = std::chrono::milliseconds(120);

template <typename Operation>
QString refusalOf(Operation operation) {
    try {
        operation();
        return {};
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
}

QString searchable(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    plain.removeIf([](QChar letter) { return letter.isMark() || letter.isSpace() || letter == '-'; });
    return plain;
}

/// The digits that each keyboard sounds with, from the top.
QStringList soundingDigits(const ControlTexts& texts, const ConsoleSpec& spec) {
    std::vector<float> values = spec.controls.initialValues();
    for (const auto& [control, value] : assignmentsFor(texts, spec.controls)) {
        values[control] = value;
    }
    QStringList digits;
    for (const KeyboardSpec& keyboard : spec.keyboards) {
        const std::string set = keyboard.soundingSet(values);
        if (const ControlGroup* group = spec.controls.findGroup(set); group != nullptr && texts.contains(set)) {
            digits.push_back(QString::fromStdString(groupText(*group, values)));
        }
    }
    return digits;
}

} // namespace

RegistrationsModel::RegistrationsModel(Registrations& store) : store_(store) {
    compareSoon_.setSingleShot(true);
    compareSoon_.setInterval(kCompareDelay);
    compareSoon_.callOnTimeout(this, &RegistrationsModel::refreshModified);
    subscribe(store_.changed, this, &RegistrationsModel::listChanged);
    subscribe(store_.currentChanged, this, [this] {
        modified_ = false;
        compareSoon_.start();
        emit modifiedChanged();
        emit currentChanged();
    });
}

void RegistrationsModel::setConsole(ConsoleModel* console) {
    console_ = console;
    connect(console, &ConsoleModel::played, this, [this] {
        if (!compareSoon_.isActive()) {
            compareSoon_.start();
        }
    });
    emit listChanged();
    emit currentChanged();
}

void RegistrationsModel::refreshModified() {
    if (const bool modified = store_.differsFromCurrent(console_->values()); modified != modified_) {
        modified_ = modified;
        emit modifiedChanged();
    }
}

QStringList RegistrationsModel::bankNames(bool withSupplied) const {
    QStringList banks;
    for (const Registrations::Entry& entry : store_.playable()) {
        if (withSupplied || !entry.key.supplied) {
            banks.push_back(QString::fromStdString(entry.bank));
        }
    }
    banks.removeDuplicates();
    return banks;
}

QVariantList RegistrationsModel::entries() const {
    QVariantList entries;
    for (const Registrations::Entry& entry : store_.playable()) {
        const QStringList digits = soundingDigits(entry.values, console_->description().spec);
        Words refusals;
        const SplitTranspose split = SplitTranspose().with(entry.values, refusals);
        const QStringList summary = split.isSplit() ? QStringList(tr("Split")) + digits : digits;
        entries.push_back(QVariantMap{{"key", QString::fromStdString(keyText(entry.key))},
                                      {"bank", QString::fromStdString(entry.bank)},
                                      {"name", QString::fromStdString(entry.name)},
                                      {"supplied", entry.key.supplied},
                                      {"summary", summary.join("  ·  ")},
                                      {"namesSplit", SplitTranspose::isNamedIn(entry.values)},
                                      {"shape", digits.value(0)}});
    }
    return entries;
}

QStringList RegistrationsModel::rewired() const {
    return transformed<QStringList>(store_.wiring(), [](const auto& set) { return QString::fromStdString(set.first); });
}

QString RegistrationsModel::currentKey() const {
    return store_.current() ? QString::fromStdString(keyText(*store_.current())) : QString();
}

QString RegistrationsModel::currentName() const {
    const std::vector<Registrations::Entry> entries = store_.playable();
    const auto found =
        std::ranges::find(entries, store_.current().value_or(RegistrationKey{}), &Registrations::Entry::key);
    return found == entries.end() ? QString() : QString::fromStdString(found->name);
}

QString RegistrationsModel::undoText() const {
    using Operation = Registrations::Operation;
    const QMap<Operation, QString> texts{
        {Operation::recall, tr("Undo recall")}, {Operation::store, tr("Undo store")},
        {Operation::rename, tr("Undo rename")}, {Operation::move, tr("Undo move")},
        {Operation::remove, tr("Undo delete")}, {Operation::rewire, tr("Undo rewiring")}};
    return texts.value(store_.lastOperation());
}

bool RegistrationsModel::matches(const QVariantMap& entry, const QString& search) {
    const QString text =
        searchable(entry["name"].toString() + "·" + entry["bank"].toString() + "·" + entry["summary"].toString());
    // Digits are one word however they are spaced, as in "88 8000 000".
    const QString whole = searchable(search);
    if (std::ranges::all_of(whole, [](QChar letter) { return letter.isDigit(); })) {
        return text.contains(whole);
    }
    return std::ranges::all_of(search.split(' '), [&](const QString& word) { return text.contains(searchable(word)); });
}

QString RegistrationsModel::recall(const QString& key) {
    return refusalOf([&] { store_.recall(keyFromText(key.toStdString())); });
}

bool RegistrationsModel::hasOwn(const QString& bank, const QString& name) const {
    const RegistrationKey key{bank.simplified().toStdString(), name.simplified().toStdString()};
    return std::ranges::count(store_.playable(), key, &Registrations::Entry::key) > 0;
}

QString RegistrationsModel::storeAs(const QString& bank, const QString& name, bool withSound, bool withSplit) {
    const auto scope = withSound ? Registrations::Scope::panelAndSound : Registrations::Scope::panel;
    return refusalOf(
        [&] { store_.store(bank.toStdString(), name.toStdString(), console_->values(), scope, withSplit); });
}

QString RegistrationsModel::rename(const QString& key, const QString& bank, const QString& name) {
    return refusalOf([&] { store_.rename(keyFromText(key.toStdString()), bank.toStdString(), name.toStdString()); });
}

QString RegistrationsModel::renameBank(const QString& from, const QString& to) {
    return refusalOf([&] { store_.renameBank(from.toStdString(), to.toStdString()); });
}

QString RegistrationsModel::move(const QString& key, int direction) {
    return refusalOf([&] { store_.move(keyFromText(key.toStdString()), direction); });
}

QString RegistrationsModel::remove(const QString& key) {
    return refusalOf([&] { store_.remove(keyFromText(key.toStdString())); });
}

QString RegistrationsModel::digitsOf(const QString& set) const {
    const ControlGroup* group = console_->description().spec.controls.findGroup(set.toStdString());
    return group != nullptr ? QString::fromStdString(groupText(*group, console_->values())) : QString();
}

QString RegistrationsModel::wiringOf(const QString& set) const {
    const ControlTable& controls = console_->description().spec.controls;
    const ControlGroup* group = controls.findGroup(set.toStdString());
    if (group == nullptr || !group->wired) {
        return {};
    }
    std::vector<float> values = controls.initialValues();
    for (const auto& [control, value] : assignmentsFor(store_.wiring(), controls)) {
        values[control] = value;
    }
    return QString::fromStdString(groupText(*group, values));
}

QString RegistrationsModel::rewire(const QString& set, const QString& digits) {
    return refusalOf([&] { store_.rewire(set.toStdString(), digits.toStdString()); });
}

QString RegistrationsModel::restoreWiring(const QString& set) {
    return refusalOf([&] { store_.rewire(set.toStdString(), std::nullopt); });
}

} // namespace halfmoon
