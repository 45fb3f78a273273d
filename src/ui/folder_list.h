#pragma once

#include <QDir>
#include <QVariant>

namespace halfmoon {

/// For FileChooser: the folders in `folder`, then the files that match, each a map of `name`, `path` and `isFolder`.
inline QVariantList folderList(const QString& folder, const QStringList& patterns) {
    QVariantList entries;
    for (const QFileInfo& entry : QDir(folder).entryInfoList(
             patterns, QDir::AllDirs | QDir::Files | QDir::NoDotAndDotDot, QDir::DirsFirst | QDir::IgnoreCase)) {
        entries << QVariantMap{{"name", entry.fileName()}, {"path", entry.filePath()}, {"isFolder", entry.isDir()}};
    }
    return entries;
}

} // namespace halfmoon
