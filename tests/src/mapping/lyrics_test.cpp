#include "src/formats/description/description.h"
#include "src/mapping/files/score.h"
#include "tests/support/tune.h"

#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// One event to a beat, from texts with '|' between them.
Tune trackOf(const QByteArray& texts, int type = 5) {
    Tune tune(1);
    int tick = 0;
    for (const QByteArray& text : texts.split('|')) {
        tune.message(tick += 100, metaHex(type, text.toStdString()).substr(3));
    }
    return tune;
}

QString linesOf(const std::vector<Tune>& tracks) {
    std::string text;
    for (const Syllable& syllable : lyricsOf({fileOfTunes(tracks), ""})) {
        text += (syllable.beginsLine && !text.empty() ? "\n" : "") + syllable.text;
    }
    return QString::fromStdString(text);
}

} // namespace

class LyricsTest : public QObject {
    Q_OBJECT

private slots:
    void syllablesJoinAsEachKindOfFileMeansThem_data() {
        QTest::addColumn<QByteArray>("events");
        QTest::addColumn<QString>("lines");
        QTest::newRow("spaces after") << QByteArray("A|bide |with |me\r|fast |falls") << "Abide with me\nfast falls";
        QTest::newRow("spaces before") << QByteArray("A|bide| with| me|/fast| falls") << "Abide with me\nfast falls";
        QTest::newRow("hyphens") << QByteArray("A-|bide|with|me|\n|fast|falls") << "Abide with me\nfast falls";
        QTest::newRow("both") << QByteArray("A- |bide |with |me |\r\n|fast ") << "Abide with me\nfast";
        QTest::newRow("drawn out") << QByteArray("Glo-|_|-|ri-|a__||in") << "Gloria in";
        QTest::newRow("Latin-1") << QByteArray("sch\xF6|ner |G\xF6t|ter") << "schöner Götter";
        QTest::newRow("no lines") << QByteArray("Holy,|holy,|holy!|Lord|God|Al-|migh-|ty!|Ear-|ly")
                                  << "Holy, holy, holy! Lord God Almighty!\nEarly";
    }

    void syllablesJoinAsEachKindOfFileMeansThem() {
        QFETCH(QByteArray, events);
        QTEST(linesOf({trackOf(events)}), "lines");
    }

    void textsAreWordsOnlyInAKaraokeFile() {
        QCOMPARE(linesOf({trackOf("creator: |LilyPond", 1)}), "");
        QCOMPARE(linesOf({trackOf("@KMIDI KARAOKE FILE", 1), trackOf("@TA title|\\A|men|/A|men", 1)}), "Amen\nAmen");
    }

    void oneVoiceAndOneVerseAreShown() {
        QCOMPARE(linesOf({trackOf("A-|men"), trackOf("Al-|le-|lu-|ia")}), "Alleluia");
        QCOMPARE(linesOf({trackOf("first|verse").message(100, metaHex(5, "second").substr(3))}), "first verse");
    }

    void aLongSilenceAtTheEndIsLeftOff() {
        const Description console = loadDescription("b3");
        Score score({fileOfTunes({Tune(1).line(kSoprano).message(16'000, "b0 07 00")}), ""}, console.spec);
        QVERIFY(score.seconds > 60);
        score.dropClosingSilence();
        QCOMPARE(score.seconds, 4);
        QCOMPARE(score.barCount(), 2);
    }
};

QTEST_GUILESS_MAIN(LyricsTest)
#include "lyrics_test.moc"
