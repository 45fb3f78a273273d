#include "src/ui/practice/result_model.h"

#include "src/formats/text/read_file.h"

#include <QCryptographicHash>
#include <QDate>
#include <QFileInfo>

namespace halfmoon {
namespace {

constexpr int kChecksumDigits = 16;

std::string checksumOf(const MidiFile& file) {
    const QByteArray bytes = QByteArray::fromRawData(file.bytes().data(), std::ssize(file.bytes()));
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(kChecksumDigits).toStdString();
}

QVariantMap mapOf(const std::optional<PieceHistory::Result>& result) {
    return result ? QVariantMap{{"percentRight", result->percentRight}, {"tempoPercent", result->tempoPercent}}
                  : QVariantMap();
}

} // namespace

ResultModel::ResultModel(Session& session, PieceModel& piece, QObject* parent)
    : QObject(parent), player_(session.player()), policy_(session.policy()), piece_(piece),
      history_(session.notices(), session.policy()) {
    const auto followScore = [this] {
        checksum_ = player_.file() != nullptr ? checksumOf(*player_.file()) : "";
        followChart();
    };
    followScore();
    connect(&player_, &Player::scoreChanged, this, followScore);
    connect(&player_, &Player::settingsChanged, this, &ResultModel::followChart);
    connect(&player_, &Player::judged, this, &ResultModel::take);
    connect(&player_, &Player::opened, this, [this] {
        if (!player_.isDemo() && !isBuiltIn(player_.path())) {
            history_.noteOpened({canonicalPath(player_.path()), checksum_});
            emit historyChanged();
        }
    });
}

QString ResultModel::nameOf(Mistake mistake) {
    return QStringList{tr("Wrong"), tr("Missed"), tr("Early"), tr("Late"), tr("Let go too soon"), tr("Held too long")}
        [static_cast<int>(mistake)];
}

QVariantMap ResultModel::last() const {
    if ((last_.rightCount == 0 && marks().empty()) || player_.score() == nullptr) {
        return {};
    }
    QVariantMap map{{"percentRight", last_.percentRight()},
                    {"tempoPercent", qRound(100 * last_.tempo)},
                    {"waited", last_.waited},
                    {"isNewBest", isNewBest_}};
    if (const auto bars = last_.worstBars(*player_.score())) {
        map.insert({{"firstWorstBar", bars->first}, {"lastWorstBar", bars->second}});
    }
    return map;
}

QVariantList ResultModel::mistakes() const {
    QVariantList list;
    for (int kind = Wrong; kind <= HeldTooLong; ++kind) {
        const auto mistake = static_cast<Mistake>(kind);
        if (const auto count = static_cast<int>(std::ranges::count(marks(), mistake, &Mark::mistake)); count > 0) {
            list << QVariantMap{{"mistake", kind}, {"name", nameOf(mistake)}, {"count", count}};
        }
    }
    return list;
}

QVariantMap ResultModel::best() const {
    return mapOf(history_.best(checksum_, player_.settings().mutedParts));
}

QVariantList ResultModel::recent() const {
    return transformed<QVariantList>(history_.recent(), [this](const PieceHistory::Piece& piece) {
        const QString path = QString::fromStdString(piece.path);
        return QVariantMap{{"name", QFileInfo(path).completeBaseName()},
                           {"path", path},
                           {"best", mapOf(history_.best(piece.checksum))}};
    });
}

void ResultModel::loopWorstBars() {
    if (const auto bars = marks().empty() ? std::nullopt : last_.worstBars(*player_.score())) {
        player_.pause();
        piece_.change({{"countsIn", true}});
        piece_.loop(bars->first, bars->second);
        player_.resume();
    }
}

void ResultModel::goToMark(bool forward, int mistake) {
    std::set<int> bars;
    for (const Mark& mark : marks()) {
        if (mistake < 0 || mistake == static_cast<int>(mark.mistake)) {
            bars.insert(player_.score()->barAt(mark.startSeconds));
        }
    }
    if (bars.empty()) {
        return;
    }
    const auto after = bars.upper_bound(piece_.bar());
    const auto here = bars.lower_bound(piece_.bar());
    piece_.goToBar(forward ? *(after != bars.end() ? after : bars.begin())
                           : *std::prev(here != bars.begin() ? here : bars.end()));
}

void ResultModel::forget(const QString& path) {
    history_.forget(path.toStdString());
    emit historyChanged();
}

void ResultModel::take(const RunResult& result) {
    last_ = result;
    const PieceHistory::Result figures{result.percentRight(), qRound(100 * result.tempo),
                                       QDate::currentDate().toString(Qt::ISODate).toStdString()};
    isNewBest_ = result.isWholePiece && !result.waited && !policy_.isLocked &&
                 history_.offer(checksum_, player_.settings().mutedParts, figures);
    emit marksChanged();
    emit historyChanged();
    emit judged();
}

void ResultModel::followChart() {
    if (chart_ != player_.chart()) {
        chart_ = player_.chart();
        last_ = {};
        emit marksChanged();
        emit historyChanged();
    }
}

} // namespace halfmoon
