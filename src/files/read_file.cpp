#include "src/files/read_file.h"

#include "src/files/input_error.h"
#include "src/files/plain_text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>
#include <fmt/core.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostTextBytes = 4 << 20;
constexpr qint64 kChunkBytes = 1 << 16;

QString fromWindows1252(QByteArrayView bytes) {
    // It is Latin-1 but for these, from 0x80 on.
    constexpr std::u16string_view kHigh = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0) {
            letter = kHigh[letter.unicode() - 0x80];
        }
    }
    return text;
}

QStringConverter::Encoding encodingOf(QByteArrayView bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    // Every format begins with a plain letter, which in UTF-16 has a zero beside it.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return QStringConverter::Utf8;
}

} // namespace

std::string readBytes(const std::string& path, std::size_t mostBytes) {
    QFile file(QString::fromStdString(path));
    if (QFileInfo(file).isDir()) {
        throw InputError({path}, "this is a folder, not a file");
    }
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError({path}, "cannot be read: " + file.errorString().toStdString());
    }
    // In pieces, since a pipe does not tell its size.
    std::string bytes;
    for (QByteArray chunk; !(chunk = file.read(kChunkBytes)).isEmpty();) {
        bytes.append(chunk.constData(), chunk.size());
        if (std::max<std::size_t>(bytes.size(), file.size()) > mostBytes) {
            throw InputError({path}, fmt::format("the file is larger than the limit of {} MiB", mostBytes >> 20));
        }
    }
    if (file.error() != QFile::NoError) {
        throw InputError({path}, "cannot be read: " + file.errorString().toStdString());
    }
    return bytes;
}

std::string decodeText(std::string_view bytes) {
    const QByteArrayView view(bytes.data(), std::ssize(bytes));
    const auto encoding = encodingOf(view);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(view);
    if (encoding == QStringConverter::Utf8 && decoder.hasError()) {
        // Line by line, so that one pasted from elsewhere does not spoil the accents of a file that is UTF-8.
        QStringList lines;
        for (const QByteArray& line : view.toByteArray().split('\n')) {
            lines << (line.isValidUtf8() ? QString::fromUtf8(line) : fromWindows1252(line));
        }
        text = lines.join('\n');
    }
    if (text.startsWith(QChar::ByteOrderMark)) {
        text.remove(0, 1);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n').toStdString();
}

std::string readText(const std::string& path) {
    return plainTextOf(readBytes(path, kMostTextBytes), path);
}

Words Shelf::names() const {
    Words names;
    const QDir files(QString::fromStdString(folder), QString::fromStdString("*" + suffix));
    for (const QString& name : files.entryList(QDir::Files)) {
        names.push_back(name.chopped(std::ssize(suffix)).toStdString());
    }
    std::ranges::sort(names);
    return names;
}

std::string Shelf::locate(const std::string& nameOrPath, const std::string& from) const {
    const Words builtIn = names();
    if (const auto index = findWord(builtIn, nameOrPath)) {
        return folder + "/" + builtIn[*index] + suffix;
    }
    std::string path = pathBeside(from, nameOrPath);
    if (!nameOrPath.empty() && QFileInfo::exists(QString::fromStdString(path))) {
        return path;
    }
    if (nameOrPath.find_first_of("/.") != std::string::npos) {
        throw InputError(fmt::format("the {} file '{}' does not exist", noun, path));
    }
    throw InputError(fmt::format("there is no {} '{}'{}", noun, nameOrPath, suggestion(nameOrPath, builtIn)));
}

std::string pathBeside(const std::string& from, const std::string& path) {
    if (from.find('/') == std::string::npos) {
        return path;
    }
    return QFileInfo(QString::fromStdString(from)).dir().filePath(QString::fromStdString(path)).toStdString();
}

std::string canonicalPath(const std::string& path) {
    const QFileInfo file(QString::fromStdString(path));
    const QString canonical = file.canonicalFilePath();
    return (canonical.isEmpty() ? file.absoluteFilePath() : canonical).toStdString();
}

} // namespace halfmoon
