#pragma once

#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "src/formats/load_console.h"

#include <QCryptographicHash>

namespace halfmoon::test {

/// Lets the QML tests compare what is playing with what a file renders, sample for sample. Both give a hash of half a
/// second of middle C on the top manual.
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
};

} // namespace halfmoon::test
