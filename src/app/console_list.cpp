#include "src/app/console_list.h"

#include "src/formats/text/toml_file.h"
#include "src/formats/user_folders.h"

#include <QDir>

namespace halfmoon {

QStringList knownConsoles() {
    QStringList ids{kDefaultConsole};
    ids += transformed<QStringList>(builtInConsoles().names(), QString::fromStdString);
    for (const QFileInfo& file :
         QDir(QString::fromStdString(ownConsoleFolder()))
             .entryInfoList({"*.toml"}, QDir::Files | QDir::AllDirs | QDir::NoDotAndDotDot, QDir::Name)) {
        // An imported organ has a folder of its own.
        const QFileInfo description = file.isDir() ? QFileInfo(QDir(file.filePath()), kImportedConsoleFile) : file;
        if (description.isFile()) {
            ids.push_back(description.canonicalFilePath());
        }
    }
    ids.removeDuplicates();
    return ids;
}

ConsoleTitle titleOfConsole(const QString& id, const Translate& translate) {
    ConsoleTitle title{QFileInfo(id).completeBaseName(), {}};
    try {
        const Node file = readToml(builtInConsoles().locate(id.toStdString()));
        title.name = translate(file.textOr("name", title.name.toStdString()));
        title.summary = file.find("summary") != nullptr ? translate(file.at("summary").text()) : id;
    } catch (const InputError& error) {
        title.summary = QString::fromUtf8(error.what());
    }
    return title;
}

} // namespace halfmoon
