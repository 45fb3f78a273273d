#include "tests/support/checks.h"
#include "tests/support/command_runner.h"
#include "tests/support/tune.h"

#include <QStorageInfo>

using namespace halfmoon;
using namespace halfmoon::test;

class LargeFileTest : public QObject {
    Q_OBJECT

private slots:
    void aWavFileBeyondFourGibibytesKeepsItsLengthAndItsEnd() {
        const CommandRunner folder;
        if (QStorageInfo(folder.path("").c_str()).bytesAvailable() < 5'000'000'000) {
            QSKIP("the temporary folder has less than 5 GB free");
        }
        // At 49 MB a second, 4 GiB are passed after 87.4 s.
        folder.write("a.mid", fileOfTunes({Tune(1).message(9000, "ff 01 00").note(17600, 69, 100)}));
        const QString line = "render a.mid --console lite --rate 192000 --channels 64 --bits 32 --tail 0 -o ";
        QVERIFY(folder.run(line + "a.aiff").error.contains("cannot pass 4 GiB"));
        QCOMPARE(folder.run(line + "a.wav").status, 0);
        QVERIFY(QFileInfo(folder.path("a.wav").c_str()).size() > qint64{1} << 32);

        SoundReader reader(folder.path("a.wav"));
        QCOMPARE(reader.frameCount(), 16'992'000);
        std::vector<float> halfSecond(64 * 96000);
        Signal lastLeft{{}, 192000};
        for (int half = 0; half < 177; ++half) {
            QCOMPARE(reader.read(halfSecond).size(), halfSecond.size());
        }
        for (std::size_t at = 0; at < halfSecond.size(); at += 64) {
            lastLeft.samples.push_back(halfSecond[at]);
        }
        CHECK_ABOVE(toneDb(lastLeft.after(0.1), 440), -50);
    }
};

QTEST_GUILESS_MAIN(LargeFileTest)
#include "large_file_test.moc"
