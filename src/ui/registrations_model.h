#pragma once

#include "src/instrument/registrations.h"
#include "src/ui/console_model.h"

namespace halfmoon {

/// Registrations as QML sees them. An entry is a map of `key`, `bank`, `name`, `supplied`, `summary`, `shape` and
/// `namesSplit`.
/// Functions that return text return the reason for a refusal, or nothing.
class RegistrationsModel : public QObject {
    Q_OBJECT
    QML_ANONYMOUS
    Q_PROPERTY(QStringList banks READ banks NOTIFY listChanged)
    /// Those that hold some of the user's own.
    Q_PROPERTY(QStringList ownBanks READ ownBanks NOTIFY listChanged)
    Q_PROPERTY(QVariantList entries READ entries NOTIFY listChanged)
    /// The ids of the preset keys' sets that the user has rewired.
    Q_PROPERTY(QStringList rewired READ rewired NOTIFY listChanged)
    Q_PROPERTY(QString currentKey READ currentKey NOTIFY currentChanged)
    Q_PROPERTY(QString currentName READ currentName NOTIFY currentChanged)
    /// "Undo rename". Empty if there is nothing to undo.
    Q_PROPERTY(QString undoText READ undoText NOTIFY currentChanged)
    /// A control has moved since the current one was recalled.
    Q_PROPERTY(bool modified MEMBER modified_ NOTIFY modifiedChanged)

public:
    explicit RegistrationsModel(Registrations& store);

    void setConsole(ConsoleModel* console);
    void refreshModified();

    QStringList banks() const { return bankNames(true); }
    QStringList ownBanks() const { return bankNames(false); }
    QVariantList entries() const;
    QStringList rewired() const;
    QString currentKey() const;
    QString currentName() const;
    QString undoText() const;

    /// Whether each word of `search` is in the entry's name, bank or digits, whatever the letter case and accents.
    Q_INVOKABLE static bool matches(const QVariantMap& entry, const QString& search);
    Q_INVOKABLE QString recall(const QString& key);
    Q_INVOKABLE void step(int steps) { store_.step(steps); }
    Q_INVOKABLE bool hasOwn(const QString& bank, const QString& name) const;
    Q_INVOKABLE QString storeAs(const QString& bank, const QString& name, bool withSound, bool withSplit = false);
    Q_INVOKABLE QString rename(const QString& key, const QString& bank, const QString& name);
    Q_INVOKABLE QString renameBank(const QString& from, const QString& to);
    Q_INVOKABLE QString move(const QString& key, int direction);
    Q_INVOKABLE QString remove(const QString& key);
    Q_INVOKABLE void undo() { store_.undo(); }

    /// Where a set of drawbars stands now: "88 8000 000".
    Q_INVOKABLE QString digitsOf(const QString& set) const;
    /// What a preset key is wired for.
    Q_INVOKABLE QString wiringOf(const QString& set) const;
    Q_INVOKABLE QString rewire(const QString& set, const QString& digits);
    Q_INVOKABLE QString restoreWiring(const QString& set);

signals:
    void listChanged();
    void currentChanged();
    void modifiedChanged();

private:
    QStringList bankNames(bool withSupplied) const;

    Registrations& store_;
    ConsoleModel* console_ = nullptr;
    bool modified_ = false;
    QTimer compareSoon_;
};

} // namespace halfmoon
