#include "src/remote/page_files.h"

#include "src/app/languages.h"
#include "src/app/walnut.h"
#include "src/remote/catalogue.h"

#include <QBuffer>
#include <QDirIterator>
#include <QJsonDocument>

namespace halfmoon {
namespace {

constexpr const char* kWalnutPath = "/walnut.png";
/// For a PNG it means little compression, which takes a tenth of the time.
constexpr int kQuickPngQuality = 80;

std::string mediaTypeOf(const QString& suffix) {
    return suffix == "html"  ? "text/html; charset=utf-8"
           : suffix == "js"  ? "text/javascript; charset=utf-8"
           : suffix == "css" ? "text/css; charset=utf-8"
                             : "image/svg+xml";
}

std::string textsInAllLanguages() {
    QJsonObject all;
    for (const QString& code : languageCodes()) {
        all[code] = Catalogue::best({code}).pageTexts();
    }
    return QJsonDocument(all).toJson(QJsonDocument::Compact).toStdString();
}

std::string walnutPng() {
    QBuffer png;
    walnutTile().save(&png, "PNG", kQuickPngQuality);
    return png.data().toStdString();
}

} // namespace

PageFiles::PageFiles() {
    const QString root = ":/remote";
    for (QDirIterator entries(root, QDir::Files, QDirIterator::Subdirectories); entries.hasNext();) {
        if (QFile file(entries.next()); file.open(QIODevice::ReadOnly)) {
            files_[entries.filePath().mid(root.size()).toStdString()] = {mediaTypeOf(entries.fileInfo().suffix()),
                                                                         file.readAll().toStdString()};
        }
    }
    // The window stretches a drawing to its place, and a browser does so only if the drawing says that it may.
    for (auto& [path, file] : files_) {
        if (const std::size_t start = file.content.find("<svg ");
            path.ends_with(".svg") && start != std::string::npos) {
            file.content.insert(start + std::string_view("<svg ").size(), R"(preserveAspectRatio="none" )");
        }
    }
    files_["/"] = files_.at("/index.html");
    files_["/texts.json"] = {"application/json", textsInAllLanguages()};
}

std::optional<WebServer::File> PageFiles::find(const std::string& target) {
    const std::size_t queryStart = std::min(target.find('?'), target.size());
    const std::string path = target.substr(0, queryStart);
    if (path == kWalnutPath && !files_.contains(path)) {
        files_[path] = {"image/png", walnutPng()};
    }
    const auto found = files_.find(path);
    if (found == files_.end()) {
        return std::nullopt;
    }
    WebServer::File file = found->second;
    // As in the window, one drawing serves for all colours: "drawbar.svg?70391f".
    const std::string tint = target.substr(std::min(queryStart + 1, target.size()));
    if (path.ends_with(".svg") && tint.size() == 6 && tint.find_first_not_of("0123456789abcdef") == std::string::npos) {
        file.content =
            QByteArray::fromStdString(file.content).replace("currentColor", ("#" + tint).c_str()).toStdString();
    }
    return file;
}

} // namespace halfmoon
