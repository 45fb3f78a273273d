#include "src/ui/setup/import_model.h"

#include <QDir>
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
    QVariantList entries;
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList({"*.pgm", "*.cfg"}, QDir::AllDirs | QDir::Files | QDir::NoDotAndDotDot,
                                    QDir::DirsFirst | QDir::IgnoreCase)) {
        entries.push_back(
            QVariantMap{{"name", entry.fileName()}, {"path", entry.filePath()}, {"isFolder", entry.isDir()}});
    }
    return entries;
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
