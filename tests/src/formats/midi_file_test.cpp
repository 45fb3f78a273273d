#include "src/formats/text/encoding.h"
#include "src/formats/text/input_error.h"
#include "src/mapping/files/score.h"
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/midi_bytes.h"

#include <QDir>
#include <QRegularExpression>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

const ConsoleSpec& b3() {
    static const Description description = loadDescription("b3");
    return description.spec;
}

Score scoreOf(const std::string& bytes, const ChannelMap& channels = {}) {
    return {MidiFile(bytes, "test.mid"), b3(), {.choices = {channels}}};
}

/// "upper 60 0-0.5, …"
QString notesOf(const Score& score) {
    QStringList notes;
    for (const Score::Note& note : score.notes) {
        notes << QString::asprintf("%s %d %g-%g", b3().keyboards[note.press.keyboard].id.c_str(), note.press.note,
                                   note.startSeconds, note.endSeconds);
    }
    return notes.join(", ");
}

QString notesOf(const std::vector<std::string>& tracks, int format = 1, int division = 100) {
    return notesOf(scoreOf(midiFileOf(tracks, format, division)));
}

/// The first letter of each part's keyboard.
std::string keyboardsOf(const Score& score) {
    std::string letters;
    for (const Part& part : score.parts) {
        letters += part.keyboard ? b3().keyboards[*part.keyboard].id.front() : '-';
    }
    return letters;
}

QString errorOf(const std::string& bytes) {
    try {
        MidiFile(bytes, "test.mid").seconds();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

constexpr const char* kOneNote = "00 90 3c 64  64 80 3c 00  00 ff 2f 00";

} // namespace

class MidiFileTest : public QObject {
    Q_OBJECT

private slots:
    void tempoChangesInOneTrackGovernAll() {
        QCOMPARE(notesOf({"64 ff 51 03 0f 42 40", "00 90 3c 64  81 48 80 3c 00"}), "upper 60 0-1.5");
    }

    void channelModeMessagesAndResetsEndWhatTheSpecificationSays_data() {
        QTest::addColumn<QString>("atHalfASecond");
        QTest::addColumn<QString>("notes");
        // The damper holds note 60 and a finger note 64, until the damper rises at 1 s.
        const char* spared = "upper 60 0-1, upper 64 0-1";
        const char* ended = "upper 60 0-0.5, upper 64 0-0.5";
        QTest::newRow("all sound off") << "b0 78 00" << ended;
        QTest::newRow("reset all controllers") << "b0 79 00"
                                               << "upper 60 0-0.5, upper 64 0-1.5";
        for (const char* message : {"b0 7b 00", "b0 7c 00", "b0 7d 00", "b0 7e 01", "b0 7f 00"}) {
            QTest::newRow(message) << message << spared;
        }
        QTest::newRow("system reset") << "f7 01 ff" << ended;
        QTest::newRow("another channel") << "b1 78 00"
                                         << "upper 60 0-1, upper 64 0-1.5";
    }

    void channelModeMessagesAndResetsEndWhatTheSpecificationSays() {
        QFETCH(QString, atHalfASecond);
        QFETCH(QString, notes);
        QCOMPARE(notesOf({"00 b0 40 7f  00 90 3c 64  00 90 40 64  32 80 3c 00  32 " + atHalfASecond.toStdString() +
                          "  64 b0 40 00  64 80 40 00"}),
                 notes);
    }

    void sostenutoKeepsOnlyWhatSoundedWhenItWentDown() {
        QCOMPARE(notesOf({"00 90 3c 64  00 b0 42 7f  00 90 40 64  64 80 3c 00  00 80 40 00  64 b0 42 00"}),
                 "upper 60 0-1, upper 64 0-0.5");
    }

    void formatTwoPlaysItsTracksInTurn() {
        QCOMPARE(notesOf({"00 ff 51 03 0f 42 40" + std::string(kOneNote), kOneNote}, 2),
                 "upper 60 0-1, upper 60 1-1.5");
    }

    void smpteTimeIgnoresTempo() {
        QCOMPARE(notesOf({"00 ff 51 03 0f 42 40" + std::string(kOneNote)}, 0, 0xE728), "upper 60 0-0.1");
        QCOMPARE(notesOf({kOneNote}, 0, 0xE301), "upper 60 0-3.33667");
    }

    void wrappersStrangeChunksAndPaddingChangeNothing() {
        const std::string plain = midiFileOf({kOneNote});
        const std::string riff = "RIFF" + fromHex("00000000") + "RMIDINFO" + fromHex("01000000 2a00") + "data" +
                                 static_cast<char>(plain.size()) + fromHex("000000") + plain + "LIST";
        for (const std::string& bytes :
             {riff, plain + std::string(100, '\x1A'), std::string(plain).insert(14, "XFIH" + fromHex("00000002 0102")),
              std::string(plain).replace(20, 1, "\x7F"),
              midiFileOf({"00 90 3c 64  00 ff 01 01 41  00 f0 02 01 f7  64 3c 00"})}) {
            QCOMPARE(notesOf(scoreOf(bytes)), "upper 60 0-0.5");
        }
    }

    void damageAndExcessAreRefusedByName() {
        const std::string plain = midiFileOf({kOneNote, kOneNote});
        for (std::size_t length = 4; length < plain.size(); ++length) {
            QVERIFY2(errorOf(plain.substr(0, length)).contains("cut short"), qPrintable(QString::number(length)));
        }
        QCOMPARE(errorOf(midiFileOf({"00 3c 64"})), "test.mid: track 1, byte 24: data comes before any status byte");
        QVERIFY(errorOf(midiFileOf({"00 90 3c"})).contains("middle of an event"));
        QVERIFY(errorOf(midiFileOf({"00 90 3c 90"})).contains("above 127"));
        QVERIFY(errorOf(midiFileOf({"ff ff ff ff 00 90 3c 64"})).contains("four bytes"));
        QVERIFY(errorOf(midiFileOf({kOneNote}, 3)).contains("format"));
        QVERIFY(errorOf(midiFileOf({kOneNote}, 1, 0)).contains("division"));
        QVERIFY(errorOf(midiFileOf({"ff ff ff 7f 90 3c 64"})).contains("24 hours"));
        QVERIFY(errorOf(midiFileOf(std::vector<std::string>(1025))).contains("limit is 1024"));
        QVERIFY(
            errorOf(midiFileOf({"00 c0 00" + std::string(4 * MidiFile::kMostEvents, '0')})).contains("4000000 events"));
    }

    void namesAreReadInThreeEncodings() {
        QCOMPARE(decodeTrackName("Pédale\r\n"), "Pédale");
        for (const char* name : {"Pédale", "Flûte à cheminée", "Größe", "Récit", "Flöte 8", "ÄÖ"}) {
            QCOMPARE(decodeTrackName(QString(name).toLatin1().toStdString()), name);
        }
        QCOMPARE(decodeTrackName(fromHex("8379 835f 838b 00 41")), "ペダル");
        QCOMPARE(decodeTrackName(fromHex("8945 8ee8 2031")), "右手 1");
        QCOMPARE(keyboardsOf(scoreOf(midiFileOf({metaHex(3, "P\xE9"
                                                            "dale") +
                                                     kOneNote,
                                                 metaHex(3, fromHex("8db6 8ee8")) + kOneNote}))),
                 "pl");
    }

    void everyNoteIsPlayedAndEnded() {
        QCOMPARE(notesOf({"00 90 15 64  00 90 6c 64  00 92 18 64  64 ff 2f 00"}),
                 "upper 45 0-0.5, upper 96 0-0.5, pedal 36 0-0.5");
        QCOMPARE(notesOf({"00 90 3c 64  64 3c 64  64 3c 00  64 3c 00"}), "upper 60 0-1, upper 60 0.5-1.5");
        QCOMPARE(notesOf({"00 90 3c 64  64 3c 64  64 3c 00  64 ff 2f 00"}), "upper 60 0-0.5, upper 60 0.5-1");
        QCOMPARE(notesOf({"00 90 3c 64  00 91 3c 64  64 b0 7b 00  64 ff 2f 00"}), "upper 60 0-0.5, lower 60 0-1");
        QCOMPARE(notesOf({"00 b0 40 7f  00 90 3c 64  32 3c 00  32 b0 40 00  64 ff 2f 00"}), "upper 60 0-0.5");
    }

    void lowNotesPressPresetKeysOnlyInAConsolesOwnFiles() {
        const std::string notes = "00 90 19 64  00 19 00" + std::string(kOneNote);
        const Score own = scoreOf(midiFileOf({notes}));
        QCOMPARE(notesOf(own), "upper 60 0-0.5");
        QCOMPARE(own.steps.front().event.control, b3().controls.indexOf("upper.preset"));
        QCOMPARE(own.steps.front().event.value, 1.0F);
        const Score piano = scoreOf(midiFileOf({"00 c0 00  00 b0 07 00  00 0b 00" + notes}));
        QCOMPARE(notesOf(piano), "upper 37 0-0, upper 60 0-0.5");
        QCOMPARE(piano.steps.size(), 4);
    }

    void theChoiceOfKeyboardsCanBeChanged() {
        const std::string file = midiFileOf({"00 90 3c 64  00 99 24 64  00 91 3c 64"});
        QCOMPARE(keyboardsOf(scoreOf(file)), "ul-");
        QCOMPARE(
            keyboardsOf(scoreOf(file, {parseChannelMapping("1=Off", b3()), parseChannelMapping("10=pedal", b3())})),
            "-lp");
    }

    void barsFollowTheTimeSignatures() {
        // One bar of 3/4, then 6/8 at half the tempo.
        const Score score = scoreOf(
            midiFileOf({"00 ff 58 04 03 02 18 08  82 2c ff 58 04 06 03 18 08  00 ff 51 03 0f 42 40  84 58 ff 2f 00"}));
        QStringList beats;
        for (const Score::Beat& beat : score.beats) {
            beats << QString(beat.isFirst ? "|%1" : "%1").arg(beat.seconds);
        }
        QCOMPARE(beats.join(' '), "|0 0.5 1 |1.5 3 |4.5 6");
        QCOMPARE(score.barAt(4.5), 3);
        QCOMPARE(score.secondsOfBar(4), 7.5);
    }

    void publishedFilesPlayAsTheirListSays() {
        if (realInput("data/midi").empty()) {
            QSKIP("the published files are not beside the checkout");
        }
        const std::map<std::string, std::string> keyboards{{"bach-bwv528-1.mid", "ulp"},
                                                           {"bach-bwv543-prelude.mid", "ulp"},
                                                           {"bach-bwv604.mid", "uullpuu"},
                                                           {"kobrich-toccata-1.mid", "ul"},
                                                           {"hymn-nicaea.mid", "uuup"},
                                                           {"console-recording-1.mid", "ulp"},
                                                           {"grandorgue-prologue-positiv.mid", "u"},
                                                           {"band-faded-things.mid", "p-uuluu"}};
        const QRegularExpression row(R"(\| `(.+\.mid)` \|.*\| ([\d.]+) \| (\d+) \|)");
        std::size_t count = 0;
        for (const QRegularExpressionMatch& match :
             row.globalMatch(readText(realInput("data/midi/README.md")).c_str())) {
            const std::string name = match.captured(1).toStdString();
            const Score score(MidiFile::read(realInput("data/midi/" + name)), b3());
            const int drums = name.starts_with("band") ? 1533 : 0;
            CHECK_NEAR(score.seconds, match.captured(2).toDouble(), 0.05);
            QCOMPARE(score.notes.size(), match.captured(3).toInt() - drums);
            QCOMPARE(score.steps.size(), 2 * score.notes.size());
            QVERIFY(std::ranges::all_of(score.notes, [](const Score::Note& note) {
                return b3().keyboards[note.press.keyboard].has(note.press.note);
            }));
            QCOMPARE(keyboardsOf(score), keyboards.at(name));
            ++count;
        }
        QCOMPARE(count, keyboards.size());
    }

    void theConformanceFilesDoWhatTheirTextsSay() {
        if (realInput("data/smf-suite").empty()) {
            QSKIP("the conformance files are not beside the checkout");
        }
        const auto bytesOf = [](const std::string& name) {
            return readBytes(realInput("data/smf-suite/test-" + name + ".mid"), 1 << 20);
        };
        QVERIFY(errorOf(bytesOf("empty-file")).contains("empty"));
        QVERIFY(errorOf(bytesOf("not-a-midi-file")).contains("not a MIDI file"));
        const std::vector<std::string> scales{"c-major-scale",        "non-midi-track", "running-status-metaevent",
                                              "running-status-sysex", "smpte-offset",   "vlq-2-byte",
                                              "vlq-3-byte",           "vlq-4-byte"};
        for (const std::string& name : scales) {
            QCOMPARE(notesOf(scoreOf(bytesOf(name))), "upper 60 0-0.5, upper 62 0.5-1, upper 64 1-1.5, upper 65 1.5-2, "
                                                      "upper 67 2-2.5, upper 69 2.5-3, upper 71 3-3.5, upper 72 3.5-4");
        }
        const std::vector<std::tuple<std::string, std::size_t, double>> others{{"2-tracks-type-0", 16, 4.5},
                                                                               {"2-tracks-type-1", 16, 4.5},
                                                                               {"2-tracks-type-2", 16, 9},
                                                                               {"control-40-damper", 8, 8},
                                                                               {"empty", 0, 0},
                                                                               {"karaoke-kar", 29, 10.6},
                                                                               {"multichannel-chords-0", 24, 4},
                                                                               {"multichannel-chords-1", 24, 4},
                                                                               {"multichannel-chords-2", 24, 4},
                                                                               {"multichannel-chords-3", 24, 4},
                                                                               {"note-on-velocity", 9, 4.5},
                                                                               {"silence-all-notes-off", 0, 5},
                                                                               {"silence-end-of-track", 0, 5},
                                                                               {"silence-text-metaevent", 0, 5},
                                                                               {"track-length", 1, 1.5}};
        for (const auto& [name, notes, seconds] : others) {
            const Score score = scoreOf(bytesOf(name));
            QCOMPARE(score.notes.size(), notes);
            CHECK_NEAR(score.seconds, seconds, 0.05);
        }
        const Score damped = scoreOf(bytesOf("control-40-damper"));
        QCOMPARE(damped.notes[4].endSeconds, damped.notes[7].endSeconds);
        QCOMPARE(QDir(realInput("data/smf-suite").c_str()).entryList({"*.mid"}).size(),
                 std::ssize(scales) + std::ssize(others) + 2);
    }
};

QTEST_APPLESS_MAIN(MidiFileTest)
#include "midi_file_test.moc"
