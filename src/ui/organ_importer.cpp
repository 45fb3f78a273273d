#include "src/ui/organ_importer.h"

#include "src/ui/console_chooser.h"
#include "src/ui/folder_list.h"
#include "src/voicing/importing/import_organ.h"

#include <QStandardPaths>

#include <sys/resource.h>

namespace halfmoon {
namespace {

/// Before this, the time that is left would be a wild guess.
constexpr qint64 kLeastTimedMs = 1500;
constexpr int kLowestPriority = 19;

QString linesOf(const Words& lines) {
    return transformed<QStringList>(lines, QString::fromStdString).join('\n');
}

} // namespace

QStringList OrganImporter::places() {
    QStringList places{QDir::homePath()};
    for (const QString& own : {QDir::homePath() + "/GrandOrgue",
                               QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/GrandOrgue"}) {
        if (QFileInfo(own).isDir()) {
            places << own;
        }
    }
    for (const char* folder : {"GrandOrgue/packages", "aeolus/stops"}) {
        places << QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, folder,
                                            QStandardPaths::LocateDirectory);
    }
    places.removeDuplicates();
    return places;
}

QVariantList OrganImporter::list(const QString& folder) {
    QVariantList entries = folderList(folder, {"*.organ", "*.orgue", "*.Organ_Hauptwerk_*"});
    // An Aeolus instrument is a folder, which is chosen like a file.
    for (QVariant& entry : entries) {
        QVariantMap map = entry.toMap();
        map["isFolder"] = map["isFolder"].toBool() && !QFileInfo(map["path"].toString() + "/definition").isFile();
        entry = map;
    }
    return entries;
}

bool OrganImporter::canTake(const QUrl& file) {
    return file.isLocalFile() && isOrganSet(file.toLocalFile().toStdString());
}

void OrganImporter::take(const QString& path) {
    waiting_ << path;
    if (fileName_.isEmpty()) {
        startNext();
    }
}

void OrganImporter::cancel() {
    waiting_.clear();
    worker_.request_stop();
}

void OrganImporter::startNext() {
    fileName_.clear();
    share_ = 0;
    secondsLeft_ = -1;
    if (!waiting_.empty()) {
        const QString path = QDir::cleanPath(waiting_.takeFirst());
        fileName_ = QFileInfo(path).fileName();
        clock_.start();
        worker_ = std::jthread([this, path](const std::stop_token& stop) { work(path, stop); });
    }
    emit progressed();
}

void OrganImporter::work(const QString& path, const std::stop_token& stop) {
    // On Linux this holds for this thread and those that it starts, so the sound and the screen come first.
    setpriority(PRIO_PROCESS, 0, kLowestPriority);
    std::optional<ImportedOrgan> organ;
    QString error;
    try {
        OrganSet set = openOrganSet({path.toStdString()});
        const std::string folder = freeFolderFor(set.organ, ConsoleChooser::folder().toStdString());
        organ = importOrgan(std::move(set), folder, [&](double share) {
            QMetaObject::invokeMethod(this, [this, share] { showShare(share); });
            return !stop.stop_requested();
        });
    } catch (const std::exception& failure) {
        error = QString::fromUtf8(failure.what());
    }
    QMetaObject::invokeMethod(this, [this, organ, error] {
        if (organ) {
            emit finished(QString::fromStdString(organ->name), QString::fromStdString(organ->path),
                          linesOf(organ->done), linesOf(organ->leftOut), {});
        } else if (!error.isEmpty()) {
            emit finished(fileName_, {}, {}, {}, error);
        }
        startNext();
    });
}

void OrganImporter::showShare(double share) {
    share_ = share;
    if (share > 0 && clock_.elapsed() > kLeastTimedMs) {
        secondsLeft_ = static_cast<int>(std::ceil(static_cast<double>(clock_.elapsed()) / 1000 * (1 - share) / share));
    }
    emit progressed();
}

} // namespace halfmoon
