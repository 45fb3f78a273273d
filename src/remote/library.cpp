#include "src/remote/library.h"

#include "src/app/console_list.h"
#include "src/formats/text/encoding.h"
#include "src/formats/text/endings.h"
#include "src/formats/user_folders.h"
#include "src/remote/refusals.h"

#include <QDir>
#include <QJsonArray>
#include <QStandardPaths>

#include <fmt/format.h>

namespace halfmoon {
namespace {

struct NamedConsole {
    std::string name;
    QString id;
};

/// A user's console goes by the name of its file, and an imported one by that of its folder.
std::string shortNameOf(const QString& id) {
    const QFileInfo file(id);
    const bool hasOwnFolder =
        file.fileName() == kImportedConsoleFile && file.absolutePath().toStdString() != ownConsoleFolder();
    return simplified((hasOwnFolder ? file.dir().dirName() : file.completeBaseName()).toStdString());
}

std::vector<NamedConsole> namedConsoles(const Description& playing) {
    QStringList ids = knownConsoles() << QString::fromStdString(playing.id);
    ids.removeDuplicates();
    std::vector<NamedConsole> consoles;
    for (const QString& id : ids) {
        std::string name = shortNameOf(id);
        for (int number = 2; findWord(wordsOf(consoles, &NamedConsole::name), name); ++number) {
            name = fmt::format("{}-{}", shortNameOf(id), number);
        }
        consoles.push_back({name, id});
    }
    return consoles;
}

QDir musicFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::MusicLocation)};
}

/// A link may lead out of it.
bool liesInMusicFolder(const QFileInfo& file) {
    return (file.canonicalFilePath() + "/").startsWith(musicFolder().canonicalPath() + "/");
}

bool isPiece(const QFileInfo& file) {
    return file.isFile() && endsInOneOf(file.fileName().toStdString(), kMidiEndings);
}

QFileInfo findInMusicFolder(const std::string& name) {
    const auto isOrdinary = [](const std::string& part) { return !part.empty() && !part.starts_with('.'); };
    const QFileInfo file(musicFolder().path() + "/" + QString::fromStdString(name));
    if (name.starts_with("~/") || !std::ranges::all_of(split(name, '/'), isOrdinary) ||
        (file.exists() && !liesInMusicFolder(file))) {
        throw Forbidden("a remote names no path: it chooses from the music folder, as 'pieces' lists it");
    }
    return file;
}

} // namespace

QJsonObject consoleList(const Description& playing, const Catalogue& catalogue) {
    QJsonArray entries;
    for (const auto& [name, id] : namedConsoles(playing)) {
        const ConsoleTitle title = titleOfConsole(id, catalogue.labels());
        entries << QJsonObject{{"name", QString::fromStdString(name)},
                               {"title", title.name},
                               {"summary", title.summary == id ? "" : title.summary},
                               {"playing", id.toStdString() == playing.id}};
    }
    return {{"consoles", entries}};
}

std::string nameOfConsole(const Description& playing) {
    const std::vector<NamedConsole> consoles = namedConsoles(playing);
    return std::ranges::find(consoles, QString::fromStdString(playing.id), &NamedConsole::id)->name;
}

std::string consoleIdOf(const std::string& name, const Description& playing) {
    const std::vector<NamedConsole> consoles = namedConsoles(playing);
    const Words names = wordsOf(consoles, &NamedConsole::name);
    if (!findWord(names, name) && name.find_first_of("/\\.") != std::string::npos) {
        throw Forbidden("a remote names no path: it chooses a console by its name, as 'consoles' lists them");
    }
    return consoles[requireWord(names, name, "console")].id.toStdString();
}

QJsonObject pieceList(const std::string& folder) {
    const QDir listed = folder.empty() ? musicFolder() : QDir(findInMusicFolder(folder).filePath());
    if (!folder.empty() && !listed.exists()) {
        throw InputError(fmt::format("the music folder has no folder '{}'", folder));
    }
    QJsonArray folders;
    QJsonArray pieces;
    for (const QFileInfo& entry :
         listed.entryInfoList(QDir::Dirs | QDir::Files | QDir::NoDotAndDotDot, QDir::Name | QDir::IgnoreCase)) {
        // No line could name one that has a line break in it.
        if ((entry.isDir() || isPiece(entry)) && liesInMusicFolder(entry) && !entry.fileName().contains('\n')) {
            (entry.isDir() ? folders : pieces) << entry.fileName();
        }
    }
    return {{"folder", QString::fromStdString(folder)}, {"folders", folders}, {"pieces", pieces}};
}

std::string pieceInMusicFolder(const std::string& name) {
    const QFileInfo file = findInMusicFolder(name);
    if (!isPiece(file)) {
        throw InputError(fmt::format("the music folder has no MIDI file '{}'", name));
    }
    return file.filePath().toStdString();
}

} // namespace halfmoon
