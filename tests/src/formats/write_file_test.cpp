#include "src/formats/text/input_error.h"
#include "src/formats/text/write_file.h"
#include "tests/support/scratch_folder.h"

#include <QTest>
#include <filesystem>

#include <sys/stat.h>

using namespace halfmoon;
using namespace halfmoon::test;
using std::filesystem::perms;

class WriteFileTest : public QObject {
    Q_OBJECT

private slots:
    void aLinkStaysALinkEvenBeforeItsFileExists() {
        const ScratchFolder folder;
        std::filesystem::create_symlink("kept.toml", folder.path("link.toml"));
        for (const char* text : {"first", "second"}) {
            writeWholeFile(folder.path("link.toml"), text);
            QVERIFY(std::filesystem::is_symlink(folder.path("link.toml")));
            QCOMPARE(folder.read("kept.toml"), text);
        }
        QCOMPARE(folder.names(), (QStringList{"kept.toml", "link.toml"}));
    }

    void aFileKeepsItsReadersUnlessItIsPrivate() {
        const ScratchFolder folder;
        const std::string path = folder.write("midi.toml", "old");
        const perms owners = perms::owner_read | perms::owner_write;
        std::filesystem::permissions(path, owners | perms::group_write);
        writeWholeFile(path, "new");
        QVERIFY(std::filesystem::status(path).permissions() == (owners | perms::group_write));
        writeWholeFile(path, "secret", FileReaders::ownerAlone);
        QVERIFY(std::filesystem::status(path).permissions() == owners);
    }

    void whatIsNoFileIsLeftAlone() {
        const ScratchFolder folder;
        QCOMPARE(mkfifo(folder.path("pipe").c_str(), S_IRWXU), 0);
        QVERIFY_THROWS_EXCEPTION(InputError, writeWholeFile(folder.path("pipe"), "text"));
        QVERIFY(std::filesystem::is_fifo(folder.path("pipe")));
    }
};

QTEST_APPLESS_MAIN(WriteFileTest)
#include "write_file_test.moc"
