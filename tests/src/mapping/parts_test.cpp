#include "src/formats/text/input_error.h"
#include "src/mapping/files/parts.h"
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/midi_bytes.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

const ConsoleSpec& church() {
    static const Description description = loadDescription("church");
    return description.spec;
}

/// A track of four steps upward from `note`. In legato each note is let go just after the next has begun.
std::string line(int channel, int note, bool legato = false) {
    const auto event = [&](int ticks, int key, int speed) {
        return QString::asprintf(" %02x %02x %02x %02x", ticks, 0x8F + channel, key, speed).toStdString();
    };
    std::string hex = event(0, note, 64);
    for (const int last = note + 3; note < last; ++note) {
        hex += legato ? event(95, note + 1, 64) + event(5, note, 0) : event(100, note, 0) + event(0, note + 1, 64);
    }
    return hex + event(100, note, 0);
}

QString keyboardsOf(const MidiFile& file, const ChannelMap& channels = {}, const PartMap& parts = {}) {
    QStringList ids;
    for (const Part& part : partsOf(file, church(), {channels, parts})) {
        ids << (part.keyboard ? church().keyboards[*part.keyboard].id.c_str() : "off");
    }
    return ids.join(' ');
}

MidiFile fileOf(const std::vector<std::string>& tracks) {
    return {midiFileOf(tracks), "test.mid"};
}

MidiFile hymn(int semitones = 0, bool legato = false) {
    return fileOf({line(1, 67 + semitones, legato), line(2, 62 + semitones, legato), line(3, 55 + semitones, legato),
                   line(4, 48 + semitones, legato)});
}

} // namespace

class PartsTest : public QObject {
    Q_OBJECT

private slots:
    void aHymnsFourChannelsAreNotTakenForFourKeyboards() {
        QCOMPARE(keyboardsOf(hymn()), "great great great pedal");
        QCOMPARE(keyboardsOf(hymn(6)), "great great great pedal");
        QCOMPARE(keyboardsOf(hymn(0, true)), "great great great pedal");
    }

    void aPublishedHymnHasItsBassOnThePedals() {
        if (realInput("data/midi").empty()) {
            QSKIP("the published files are not beside the checkout");
        }
        QCOMPARE(keyboardsOf(MidiFile::read(realInput("data/midi/hymn-nicaea.mid"))), "great great great pedal");
    }

    void whatAConsolePlayedKeepsItsKeyboards() {
        QCOMPARE(keyboardsOf(fileOf({line(1, 67), line(2, 62), line(3, 40), line(4, 55)})), "great swell pedal choir");
        // The left hand may lie a little under the pedals, which sound an octave lower.
        QCOMPARE(keyboardsOf(fileOf({line(1, 67), line(2, 38), line(3, 43)})), "great swell pedal");
        QCOMPARE(keyboardsOf(fileOf({line(1, 67), line(2, 43), line(3, 55)})), "great pedal swell");
    }

    void aTrioGetsTwoManualsAndThePedalsOnAnyChannels() {
        QCOMPARE(keyboardsOf(fileOf({line(5, 72), line(6, 64), line(7, 43)})), "great swell pedal");
        QCOMPARE(keyboardsOf(fileOf({line(1, 72), line(1, 64), line(1, 43)})), "great swell pedal");
        QCOMPARE(keyboardsOf(fileOf({"00 c0 13" + line(1, 72), line(2, 43), line(3, 64)})), "great pedal swell");
        QCOMPARE(keyboardsOf(fileOf({metaHex(3, "RH") + line(5, 72), metaHex(3, "LH") + line(6, 64), line(7, 43)})),
                 "great swell pedal");
    }

    void aChoiceMovesNoOtherPartButABassThatItReplaces() {
        QCOMPARE(keyboardsOf(hymn(), {parseChannelMapping("4=off", church())}), "great great great off");
        QCOMPARE(keyboardsOf(hymn(), {parseChannelMapping("4=great", church())}), "great great great great");
        QCOMPARE(keyboardsOf(hymn(), {parseChannelMapping("1=swell", church())}), "swell great great pedal");
        QCOMPARE(keyboardsOf(hymn(), {parseChannelMapping("3=pedal", church())}), "great great pedal great");
    }

    void partsThatShareAChannelCanBeMovedSingly() {
        const MidiFile staves = fileOf({line(1, 72), line(1, 64), line(1, 43)});
        QCOMPARE(keyboardsOf(staves, {}, {parsePartMapping("Part2=choir", church()).value()}), "great choir pedal");
        QVERIFY(!parsePartMapping("2=choir", church()));
        QVERIFY_THROWS_EXCEPTION(InputError, parsePartMapping("part0=choir", church()));
        QVERIFY_THROWS_EXCEPTION(InputError, keyboardsOf(staves, {}, {{3, 0}}));
    }

    void aTrackOfSeveralChannelsNamesNoneOfThem() {
        const MidiFile file = fileOf({metaHex(3, "Pedal study") + line(1, 72) + line(2, 64)});
        QCOMPARE(keyboardsOf(file), "great swell");
        QCOMPARE(partsOf(file, church()).at(0).name, "");
    }
};

QTEST_APPLESS_MAIN(PartsTest)
#include "parts_test.moc"
