#pragma once

#include "src/instrument/state_watcher.h"
#include "src/ui/keyboard_model.h"
#include "src/ui/panel_model.h"
#include "src/ui/pipes_model.h"

namespace halfmoon {

/// One console in one language. Another console, or another language, gets a new model.
class ConsoleModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString consoleId READ consoleId CONSTANT)
    Q_PROPERTY(QString name MEMBER name_ CONSTANT)
    /// Of KeyboardModel, from the top.
    Q_PROPERTY(QVariantList manuals MEMBER manuals_ CONSTANT)
    Q_PROPERTY(QVariantList pedalboards MEMBER pedalboards_ CONSTANT)
    /// The manuals, then the pedalboards.
    Q_PROPERTY(QVariantList keyboards READ keyboards CONSTANT)
    /// Of GroupModel.
    Q_PROPERTY(QVariantList groups MEMBER groups_ CONSTANT)
    /// Of ChainModel, RotorModel and MeterModel.
    Q_PROPERTY(QVariantList chains MEMBER chains_ CONSTANT)
    Q_PROPERTY(QVariantList rotors MEMBER rotors_ CONSTANT)
    Q_PROPERTY(QVariantList meters MEMBER meters_ CONSTANT)
    /// The first half-moon of the panel, or null. The space bar throws it.
    Q_PROPERTY(halfmoon::HandleModel* speedSwitch READ speedSwitch CONSTANT)
    /// Null if the console has none.
    Q_PROPERTY(halfmoon::PipesModel* pipes MEMBER pipes_ CONSTANT)

public:
    ConsoleModel(Instrument& instrument, const Translate& translate, QObject* parent = nullptr);

    QString consoleId() const { return QString::fromStdString(description().id); }
    const Description& description() const { return *link_.console->description; }
    HandleModel* speedSwitch() const { return speedSwitch_; }
    QVariantList keyboards() const { return manuals_ + pedalboards_; }
    /// Null if there is none.
    KeyboardModel* manual(int fromTop) const { return manuals_.value(fromTop).value<KeyboardModel*>(); }
    Q_INVOKABLE halfmoon::ControlModel* control(const QString& id) const;
    /// As the screen shows them.
    std::vector<float> values() const;

    /// Follows the same description into a new engine, as after a change of audio format.
    void relink();
    /// Takes up the engine's state.
    void refresh();
    /// Lets go of the keys that the screen holds.
    void releaseKeys();

signals:
    /// A key or a control has moved in the engine, whoever moved it.
    void played();

private:
    void addControls(const Translate& translate);
    void addKeyboards(const Translate& translate);
    void addPanel(const Translate& translate);
    HandleModel* makeHandle(const PanelItem& item, const Translate& translate);
    HandleModel* makeHandle(int control);
    void addSources(const Translate& translate);
    void addBus(const BusSpec& bus, const Translate& translate);
    void addRotorsAndMeters(const Translate& translate);
    void refreshRotorsAndMeters();

    ConsoleLink link_;
    QString name_;
    std::vector<ControlModel*> controls_;
    std::vector<KeyboardModel*> keyboards_;
    QVariantList manuals_;
    QVariantList pedalboards_;
    QVariantList groups_;
    QVariantList chains_;
    QVariantList rotors_;
    QVariantList meters_;
    HandleModel* speedSwitch_ = nullptr;
    PipesModel* pipes_ = nullptr;
    StateWatcher watcher_;
    LiveClock::time_point metersRead_;
};

} // namespace halfmoon
