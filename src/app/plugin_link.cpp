#include "src/app/plugin_link.h"

#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "src/app/subscribe.h"
#include "src/formats/text/toml_file.h"
#include "src/instrument/plugin_state.h"

#include <QCoreApplication>
#include <QScopedValueRollback>

#include <sys/stat.h>

namespace halfmoon {

PluginLink::PluginLink(Session& session, int socket) : session_(session) {
    using Kind = WindowMessage::Kind;
    struct stat about {};
    if (fstat(socket, &about) != 0 || !S_ISSOCK(about.st_mode) || !socket_.setSocketDescriptor(socket)) {
        throw InputError("only Halfmoon's plug-in can start its window");
    }
    Instrument& instrument = session.instrument();
    instrument.divertTo([this](const Event& event) { send(WindowMessage::ofEvents({&event, 1}, console_)); });
    subscribe(instrument.splitTransposeChanged, this, [this, &instrument] {
        send({Kind::split, {reinterpret_cast<const char*>(&instrument.splitTranspose()), sizeof(SplitTranspose)}});
    });
    subscribe(instrument.registrations().changed, this, [this] { send({Kind::registrations}); });
    connect(&session.midi(), &MidiHub::learningChanged, this, [this](bool isLearning) {
        send({Kind::learning, isLearning ? "on" : ""});
    });
    connect(&session.midi(), &MidiHub::setupChanged, this, [this] {
        MidiOutcome ignored;
        router_.setConfiguration(session_.midi().configuration(), ignored);
        send({Kind::midiSetup, tomlText(midiSetupNode(session_.midi().setup()))});
    });
    while (console_ == 0) {
        if (!socket_.waitForReadyRead(-1)) {
            throw InputError("the plug-in has gone");
        }
        receive();
    }
    connect(&socket_, &QLocalSocket::readyRead, this, [this] {
        try {
            receive();
        } catch (const InputError& error) {
            session_.notices().post("plug-in", QString::fromUtf8(error.what()));
        }
    });
    connect(
        &socket_, &QLocalSocket::disconnected, this, [] { QCoreApplication::exit(); }, Qt::QueuedConnection);
}

void PluginLink::send(const WindowMessage& message) {
    // What the plug-in's own state sets off here is no news to it.
    if (!isAdopting_) {
        socket_.write(QByteArray::fromStdString(message.bytes()));
        socket_.flush();
    }
}

void PluginLink::receive() {
    received_ += socket_.readAll().toStdString();
    while (const std::optional<WindowMessage> message = WindowMessage::takeFrom(received_)) {
        if (message->kind == WindowMessage::Kind::state) {
            adoptState(*message);
        } else if (message->kind == WindowMessage::Kind::events && message->console == console_) {
            mirror(message->events());
        } else if (message->kind == WindowMessage::Kind::midi) {
            hear(message->payload);
        } else if (message->kind == WindowMessage::Kind::notice) {
            session_.notices().post("plug-in", QString::fromStdString(message->payload));
        }
    }
}

void PluginLink::adoptState(const WindowMessage& message) {
    const QScopedValueRollback adopting(isAdopting_, true);
    PluginState state = readPluginState(message.payload);
    {
        const ReadThroughCopies copies(state.files, ReadThroughCopies::Mode::replay);
        session_.instrument().restore(loadDescription(state.console), state.snapshot);
    }
    console_ = message.console;
    keysDown_.clear();
    session_.midi().followHost(state.midi, kHostDevice);
    const auto console = session_.instrument().console();
    MidiOutcome ignored;
    router_.setConsole(
        {console->description, &console->spec()}, [console](int control) { return console->state->control(control); },
        ignored);
    router_.setPorts({{0, kHostDevice}}, ignored);
}

void PluginLink::mirror(const std::vector<Event>& changes) {
    Instrument& instrument = session_.instrument();
    for (const Event& change : changes) {
        // A key that went down as the state was taken is told of twice.
        if (change.type == EventType::keyDown && !keysDown_.emplace(change.keyboard, change.note).second) {
            continue;
        }
        if (change.type == EventType::keyUp) {
            keysDown_.erase({change.keyboard, change.note});
        }
        instrument.send(Instrument::Sender::midi, *instrument.console(), change, LiveClock::now());
    }
    emit session_.playedElsewhere();
}

void PluginLink::hear(const std::string& bytes) {
    ReceivedMessage message{
        kHostDevice, {bytes.begin(), bytes.end()}, LiveClock::now(), {}, session_.instrument().console()};
    router_.take(0, message.bytes, message.time, message.outcome);
    emit session_.midi().received(message);
}

} // namespace halfmoon
