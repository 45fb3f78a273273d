#include "src/ui/practice/tunes_model.h"

namespace halfmoon {
namespace {

// The parts of every tune.
constexpr int kMelodyPart = 0;
constexpr int kChordsPart = 1;
constexpr int kBassPart = 2;

} // namespace

TunesModel::TunesModel(Session& session, QObject* parent)
    : QObject(parent), session_(session), player_(session.player()) {
    connect(&player_, &Player::scoreChanged, this, &TunesModel::changed);
}

QVariantList TunesModel::all() {
    const auto tune = [](const QString& name, const QString& title, const QString& origin) {
        return QVariantMap{{"path", ":/consoles/tunes/" + name + ".mid"}, {"title", title}, {"origin", origin}};
    };
    return {tune("twinkle", "Twinkle, twinkle, little star", tr("French folk tune")),
            tune("ode-to-joy", tr("Ode to Joy"), "Ludwig van Beethoven"),
            tune("frere-jacques", "Frère Jacques", tr("French round")),
            tune("amazing-grace", "Amazing Grace", tr("American hymn tune")),
            tune("old-hundredth", "Old Hundredth", tr("Genevan Psalter")),
            tune("toccata", tr("Toccata in D minor"), "Johann Sebastian Bach")};
}

QString TunesModel::titleOf(const QString& path) {
    for (const QVariant& tune : all()) {
        if (tune.toMap()["path"] == path) {
            return tune.toMap()["title"].toString();
        }
    }
    return {};
}

QString TunesModel::current() const {
    const QString path = QString::fromStdString(player_.path());
    return titleOf(path).isEmpty() ? QString() : path;
}

void TunesModel::follow(const QString& path) {
    if (titleOf(path).isEmpty()) {
        return;
    }
    player_.open(path.toStdString());
    placeParts();
    player_.change({.mutedParts = {kMelodyPart}, .waits = true});
    player_.resume();
}

/// The top manual is the one that every view shows, and that the computer's keys play from middle C.
void TunesModel::placeParts() {
    std::vector<int> manuals;
    std::optional<int> pedals;
    const std::vector<KeyboardSpec>& keyboards = session_.instrument().console()->spec().keyboards;
    for (int index = 0; index < std::ssize(keyboards); ++index) {
        if (keyboards[index].kind == KeyboardKind::manual) {
            manuals.push_back(index);
        } else {
            pedals = pedals.value_or(index);
        }
    }
    player_.place(kMelodyPart, manuals.empty() ? pedals : manuals.front());
    player_.place(kChordsPart, manuals.empty() ? std::nullopt : std::optional(manuals[manuals.size() > 1 ? 1 : 0]));
    player_.place(kBassPart, manuals.empty() ? std::nullopt : pedals);
}

void TunesModel::leave() {
    if (!current().isEmpty()) {
        player_.close();
    }
}

} // namespace halfmoon
