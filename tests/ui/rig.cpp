#include "tests/ui/rig.h"

#include "src/app/midi_hub.h"
#include "tests/support/midi_text.h"
#include "tests/support/signal.h"
#include "tests/support/tune.h"

#include <QAccessible>
#include <QDirIterator>
#include <QGuiApplication>
#include <QMetaEnum>
#include <QStyleHints>
#include <QTest>
#include <QtQuickTest/quicktest.h>

namespace halfmoon::test {
namespace {

constexpr int kBlockFrames = 256;
constexpr int kRate = 48000;

QStringList warnings;
QtMessageHandler usualHandler = nullptr;

void collectWarning(QtMsgType type, const QMessageLogContext& context, const QString& text) {
    if (type == QtWarningMsg || type == QtCriticalMsg) {
        warnings.push_back(text);
    }
    usualHandler(type, context, text);
}

} // namespace

Rig::Rig(bool kiosk) {
    if (kiosk) {
        QFile sample(HALFMOON_SOURCE_DIR "/tests/samples/kiosk-1.toml");
        sample.open(QIODevice::ReadOnly);
        home_.write("config/halfmoon/kiosk.toml", sample.readAll());
    }
    session_ = std::make_unique<Session>(SessionOptions{.console = kDefaultConsole, .kiosk = kiosk});
    app_ = std::make_unique<App>(*session_);
    // No press is a long one, however slow the machine, unless a test asks for that.
    setHoldMilliseconds(3'600'000);
}

Rig::~Rig() = default;

void Rig::load(const QString& console) {
    session_->panic();
    if (app_->organ()->consoleId() != console) {
        session_->loadConsole(console.toStdString());
    }
    session_->instrument().registrations().returnToStart();
    render();
}

std::vector<float> Rig::renderFrames(int frames) {
    std::vector<float> block(2 * kBlockFrames);
    std::vector<float> mono;
    while (std::ssize(mono) < frames) {
        session_->instrument().render(block);
        for (int frame = 0; frame < kBlockFrames; ++frame) {
            mono.push_back((block[2 * frame] + block[2 * frame + 1]) / 2);
        }
    }
    return mono;
}

void Rig::render(double seconds) {
    // An event is due a millisecond after it is sent, and never more than a fifth of a second of sound ahead.
    QTest::qSleep(2);
    renderFrames(static_cast<int>((0.21 + seconds) * kRate));
    app_->refresh();
}

QVariantMap Rig::listen() {
    render(0.3);
    const Line line = strongestLine({renderFrames(kRate / 2), kRate}, 20, 10'000);
    return {{"hz", line.hz}, {"db", line.db}};
}

QString Rig::value(const QString& id) {
    render();
    const auto console = session_->instrument().console();
    const ControlTable& controls = console->spec().controls;
    if (const ControlGroup* group = controls.findGroup(id.toStdString())) {
        return QString::fromStdString(groupText(*group, console->state->controlValues()));
    }
    const int index = controls.indexOf(id.toStdString());
    return QString::fromStdString(valueText(controls[index], console->state->control(index)));
}

int Rig::keyboardNamed(const QString& id) const {
    return session_->instrument().console()->spec().findKeyboard(id.toStdString()).value();
}

QVariantList Rig::keysDown(const QString& keyboard) {
    render();
    QVariantList notes;
    for (int note = 0; note < kNoteCount; ++note) {
        if (session_->instrument().console()->state->keyIsDown(keyboardNamed(keyboard), note)) {
            notes.push_back(note);
        }
    }
    return notes;
}

double Rig::reading(const QString& id) {
    const auto& readings = session_->instrument().console()->state->readings;
    const auto found = std::ranges::find(readings, id.toStdString(), &ConsoleState::Reading::id);
    return found == readings.end() ? qQNaN() : found->value.load();
}

QStringList Rig::unwiredControls() const {
    const ControlTable& controls = session_->instrument().console()->spec().controls;
    QStringList ids;
    for (const ControlSpec& control : controls.all()) {
        ids.push_back(QString::fromStdString(control.id));
    }
    for (const ControlGroup& set : controls.groups()) {
        for (const int member : set.wired ? set.members : std::vector<int>()) {
            ids.removeOne(QString::fromStdString(controls[member].id));
        }
    }
    return ids;
}

QString Rig::writeHymn(const QString& name) {
    return home_.write(name, QByteArray::fromStdString(fileOfTunes({Tune(1).note(0, 33, 10).line(kSoprano).line(kAlto),
                                                                    Tune(2).line(kTenor).line(kBass)})));
}

QString Rig::writePiece(const QString& name, const QVariantList& parts) {
    const auto ticksOf = [](const QVariant& seconds) { return qRound(200 * seconds.toDouble()); };
    std::vector<Tune> tunes;
    for (const QVariant& part : parts) {
        Tune& tune = tunes.emplace_back(static_cast<int>(tunes.size()) + 1);
        tune.named(part.toMap()["name"].toString().toStdString());
        for (const QVariant& entry : part.toMap()["notes"].toList()) {
            const QVariantList note = entry.toList();
            tune.note(ticksOf(note[1]), note[0].toInt(), ticksOf(note[2]));
            if (note.size() > 3) {
                tune.message(ticksOf(note[1]), metaHex(5, note[3].toString().toStdString()).substr(3));
            }
        }
    }
    return home_.write(name, QByteArray::fromStdString(fileOfTunes(tunes)));
}

QString Rig::allFiles() const {
    QStringList files;
    for (const char* folder : {"config", "data"}) {
        for (QDirIterator entry(home_.path(folder), QDir::Files, QDirIterator::Subdirectories); entry.hasNext();) {
            const QString path = entry.next();
            files.push_back(path + "\n" + home_.read(QDir(home_.path("")).relativeFilePath(path)));
        }
    }
    files.sort();
    return files.join('\n');
}

void Rig::set(const QString& id, const QString& text) {
    Instrument& instrument = session_->instrument();
    for (const auto& [control, value] :
         parseAssignment(instrument.console()->spec().controls, id.toStdString(), text.toStdString())) {
        instrument.send(Instrument::Sender::midi, *instrument.console(), Event::set(control, value), LiveClock::now());
    }
    render();
}

void Rig::play(const QString& keyboard, int note, bool down) {
    const Event event = Event::key(down ? EventType::keyDown : EventType::keyUp, keyboardNamed(keyboard), note, 1);
    session_->instrument().send(Instrument::Sender::midi, *session_->instrument().console(), event, LiveClock::now());
    render();
}

void Rig::perform(const QVariantList& strokes) {
    const Player& player = session_->player();
    // Beyond the time that the player needs to begin.
    const LiveClock::time_point soon = LiveClock::now() + std::chrono::milliseconds(200);
    const double soonSeconds = player.progress(soon).seconds;
    std::multimap<double, Event> events;
    for (const QVariant& entry : strokes) {
        const QVariantList stroke = entry.toList();
        const int keyboard = keyboardNamed(stroke[0].toString());
        events.emplace(stroke[2].toDouble(), Event::key(EventType::keyDown, keyboard, stroke[1].toInt(), 1));
        events.emplace(stroke[2].toDouble() + stroke[3].toDouble(),
                       Event::key(EventType::keyUp, keyboard, stroke[1].toInt()));
    }
    const double tempo = player.settings().tempo;
    for (const auto& [seconds, event] : events) {
        const std::chrono::duration<double> later((seconds - soonSeconds) / tempo);
        session_->instrument().send(Instrument::Sender::midi, *session_->instrument().console(), event,
                                    soon + std::chrono::round<LiveClock::duration>(later));
    }
}

void Rig::hear(const QString& device, const QString& hex) {
    const auto console = session_->instrument().console();
    Router router;
    MidiOutcome unused;
    router.setConsole(
        {console, &console->spec()}, [&](int control) { return console->state->control(control); }, unused);
    router.setConfiguration(session_->midi().configuration(), unused);
    router.setPorts({{0, device.toStdString()}}, unused);
    for (const MidiMessage& bytes : messagesOf(hex.toStdString())) {
        ReceivedMessage message{device.toStdString(), bytes, LiveClock::now(), {}, console};
        router.take(0, bytes, message.time, message.outcome);
        emit session_->midi().received(message);
    }
}

void Rig::post(const QString& topic, const QString& text) {
    session_->notices().post(topic, text);
}

void Rig::changeFormat() {
    session_->instrument().setFormat(44100, 2);
    session_->instrument().setFormat(kRate, 2);
}

void Rig::cancelTouch(QQuickWindow* window) {
    for (const QInputDevice* device : QInputDevice::devices()) {
        if (device->type() == QInputDevice::DeviceType::TouchScreen) {
            QTouchEvent cancel(QEvent::TouchCancel, static_cast<const QPointingDevice*>(device));
            QCoreApplication::sendEvent(window, &cancel);
        }
    }
}

void Rig::loseFocus() {
    // The focus goes to another window, and with that window to nobody.
    QWindow other;
    other.show();
    other.requestActivate();
    QVERIFY(QTest::qWaitForWindowActive(&other));
}

void Rig::sendKey(QQuickWindow* window, bool down, int key, int scanCode, bool repeated) {
    QKeyEvent event(down ? QEvent::KeyPress : QEvent::KeyRelease, key, {}, scanCode, 0, 0, {}, repeated);
    QCoreApplication::sendEvent(window, &event);
}

void Rig::setHoldMilliseconds(int milliseconds) {
    QGuiApplication::styleHints()->setMousePressAndHoldInterval(milliseconds);
}

bool Rig::cursorIsHidden() {
    return QGuiApplication::overrideCursor() != nullptr &&
           QGuiApplication::overrideCursor()->shape() == Qt::BlankCursor;
}

void Rig::passSeconds(int seconds) {
    for (int second = 0; second < seconds; ++second) {
        app_->kiosk()->passSecond();
    }
}

QVariantMap Rig::spoken(QObject* item) {
    QAccessibleInterface* reader = QAccessible::queryAccessibleInterface(item);
    if (reader == nullptr) {
        return {{"role", "NoRole"}, {"name", ""}};
    }
    const QAccessibleValueInterface* value = reader->valueInterface();
    return {{"role", QMetaEnum::fromType<QAccessible::Role>().valueToKey(reader->role())},
            {"name", reader->text(QAccessible::Name)},
            {"checked", reader->state().checked != 0},
            {"value", value != nullptr ? value->currentValue() : QVariant()}};
}

void Rig::actAsReader(QObject* item, const QString& action) {
    QAccessible::queryAccessibleInterface(item)->actionInterface()->doAction(action);
}

QVariantList Rig::visibleItems(QQuickItem* root, const QString& name) {
    QVariantList found;
    if (root->isVisible()) {
        if (name.isEmpty() || root->objectName() == name) {
            found.push_back(QVariant::fromValue(root));
        }
        for (QQuickItem* child : root->childItems()) {
            found += visibleItems(child, name);
        }
    }
    return found;
}

void Rig::polish(QQuickWindow* window) {
    QVERIFY(QQuickTest::qWaitForPolish(window));
}

bool Rig::saveShot(QQuickWindow* window, const QString& path) {
    return window->grabWindow().convertToFormat(QImage::Format_RGB32).save(path);
}

QStringList Rig::takeWarnings() {
    // QtTest installs its own handler as it starts, which is after the rig is made.
    if (const QtMessageHandler present = qInstallMessageHandler(collectWarning); present != collectWarning) {
        usualHandler = present;
    }
    return std::exchange(warnings, {});
}

} // namespace halfmoon::test
