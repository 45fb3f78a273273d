#include "src/ui/setup/import_model.h"

#include "src/ui/folder_list.h"

#include <QStandardPaths>

namespace halfmoon {

QStringList ImportModel::places() {
    QStringList places{QDir::homePath()};
    for (const auto location : {QStandardPaths::GenericConfigLocation, QStandardPaths::GenericDataLocation}) {
        places << QStandardPaths::locateAll(location, "setBfree", QStandardPaths::LocateDirectory);
    }
    return places;
}

QVariantList ImportModel::list(const QString& folder) {
    return folderList(folder, {"*.pgm", "*.cfg"});
}

void ImportModel::take(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    try {
        const ImportReport report = importSetbfreeFile(path.toStdString(), midi_, registrations_);
        emit finished(name, report.done.join('\n'), report.leftOut.join('\n'), {});
    } catch (const InputError& error) {
        emit finished(name, {}, {}, QString::fromUtf8(error.what()));
    }
}

} // namespace halfmoon
