#pragma once

#include "src/app/audio_output.h"
#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "src/formats/load_console.h"
#include "tests/support/pipewire_server.h"
#include "tests/support/signal.h"

#include <QCryptographicHash>

namespace halfmoon::test {

/// What the QML tests of chains, devices and notices need. Samples are compared as a hash of half a second of middle C
/// on the top manual.
class SoundRig : public QObject {
    Q_OBJECT

public:
    SoundRig(Session& session, QObject* parent) : QObject(parent), session_(session) {}

    /// Of the playing console with its controls as they stand, from its first frame.
    Q_INVOKABLE QString samplesPlaying() {
        Instrument& instrument = session_.instrument();
        std::vector<float> frames(2 * kFrames);
        instrument.send(key(EventType::keyDown));
        do {
            instrument.doHousekeeping();
            instrument.render(frames);
        } while (!instrument.isUpToDate());
        // A key that is held goes down again at the new engine's frame 0.
        instrument.restart();
        instrument.render(frames);
        instrument.send(key(EventType::keyUp));
        return hashOf(frames);
    }

    /// Of a console that is read afresh and rendered offline.
    Q_INVOKABLE static QString samplesOf(const QString& console) {
        Engine engine(loadConsole(console.toStdString(), kRate), {.sampleRate = kRate, .channels = 2});
        std::vector<float> frames(2 * kFrames);
        const std::vector events{key(EventType::keyDown)};
        EventList feed(events);
        engine.render(frames, feed);
        return hashOf(frames);
    }

    /// Posts a notice that is no problem.
    Q_INVOKABLE void inform(const QString& topic, const QString& text) {
        session_.notices().post(topic, text, Notices::Weight::information);
    }

    /// As a program's MIDI port would appear.
    Q_INVOKABLE void connectMidi(const QString& device) {
        session_.midi().followHost(session_.midi().setup(), device.toStdString());
    }

    /// From now on the organ plays on a private PipeWire server, so nothing else may render it.
    Q_INVOKABLE void playOnLoudspeakers(int channels) {
        room_.emplace();
        server_.emplace(*room_);
        server_->addSink("Speakers", channels);
        loudspeakers_ = channels;
        room_->enter();
        qunsetenv("PIPEWIRE_REMOTE");
        qunsetenv("PIPEWIRE_RUNTIME_DIR");
        session_.audio().setSettings({.device = "PipeWire: default", .bufferFrames = 2048});
        session_.audio().start();
    }

    /// Those, from 1, that are not silent in the next second.
    Q_INVOKABLE QVariantList soundingLoudspeakers() const {
        QVariantList sounding;
        const auto channels = server_->record(loudspeakers_);
        for (int channel = 0; channel < std::ssize(channels); ++channel) {
            if (peakDb({channels[channel]}) > -60) {
                sounding.push_back(channel + 1);
            }
        }
        return sounding;
    }

private:
    static constexpr double kRate = 48000;
    static constexpr std::size_t kFrames = 28800;
    /// The console before is still fading out in these.
    static constexpr std::size_t kSkippedFrames = 4800;

    static Event key(EventType type) { return Event::key(type, 0, 60, 1); }
    static QString hashOf(std::span<const float> frames) {
        const auto bytes = std::as_bytes(frames.subspan(2 * kSkippedFrames));
        return QCryptographicHash::hash(QByteArrayView(bytes.data(), std::ssize(bytes)), QCryptographicHash::Sha1)
            .toHex();
    }

    Session& session_;
    std::optional<Room> room_;
    std::optional<PipeWireServer> server_;
    int loudspeakers_ = 0;
};

} // namespace halfmoon::test
