#pragma once

#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "tests/support/midi_text.h"

#include <QTest>

namespace halfmoon::test {

/// A running session. Its MIDI thread is handed the messages, since a test cannot count on an ALSA sequencer.
struct RunningSession {
    RunningSession(const std::string& console, const std::vector<Binding>& bindings, bool kiosk = false)
        : session({.console = console, .audio = "none", .kiosk = kiosk}) {
        session.midi().change([bindings](MidiSetup& setup) { setup.bindings = bindings; });
        session.start();
        QVERIFY(QTest::qWaitFor([this] { return session.midi().isReady(); }, 30'000));
    }

    void receive(const std::string& hex) {
        session.midi().post([hex](Router& router, MidiOutcome& outcome) {
            router.setPorts({{-1, "Manual"}}, outcome);
            for (const MidiMessage& message : messagesOf(hex)) {
                router.take(-1, message, LiveClock::now(), outcome);
            }
        });
    }

    std::string ask(const std::string& line) {
        return QTest::qWaitFor([&] { return session.commands().isReadyFor(line); }, 30'000)
                   ? session.commands().run(line)
                   : "no reply";
    }

    Session session;
};

} // namespace halfmoon::test
