#include "src/ui/about_model.h"

#include "src/formats/text/toml_file.h"

#include <QFile>

namespace halfmoon {
namespace {

/// A rank's name and credit stand before its first table, and what follows is long.
Node headOfFile(const std::string& path) {
    try {
        const std::string text = readText(path);
        Node head = parseToml(std::string_view(text).substr(0, text.find("\n[")), path);
        head.textOr("name", head.textOr("credit", ""));
        return head;
    } catch (const InputError&) {
        // A console's files need not all be TOML, nor still be there.
        return {};
    }
}

} // namespace

QString AboutModel::version() {
    return HALFMOON_VERSION;
}

QStringList AboutModel::licence() {
    QFile file(":/LICENSE");
    const QString text = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    return transformed<QStringList>(text.split("\n\n"), [](const QString& lines) { return lines.simplified(); });
}

QVariantList AboutModel::credits() const {
    Words files = instrument_.console()->description->files;
    for (const BuiltInFile& file : builtInFiles()) {
        if (file.path.ends_with(".toml")) {
            files.emplace_back(file.path);
        }
    }
    QStringList credits;
    QHash<QString, QStringList> ranks;
    for (const std::string& path : files) {
        const Node head = headOfFile(path);
        if (const QString credit = QString::fromStdString(head.textOr("credit", "")); !credit.isEmpty()) {
            credits.push_back(credit);
            ranks[credit].push_back(QString::fromStdString(head.textOr("name", "")));
            ranks[credit].removeDuplicates();
        }
    }
    credits.removeDuplicates();
    return transformed<QVariantList>(credits, [&](const QString& credit) {
        return QVariantMap{{"credit", credit}, {"ranks", ranks[credit].join(", ")}};
    });
}

} // namespace halfmoon
