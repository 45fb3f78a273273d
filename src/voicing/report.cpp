#include "src/voicing/report.h"

#include "src/voicing/audition.h"

#include <QBuffer>
#include <QFileInfo>
#include <QGuiApplication>
#include <QImage>
#include <QPainter>

namespace halfmoon {
namespace {

constexpr int kWidth = 1500;
constexpr int kRowHeight = 250;
constexpr int kHeadHeight = 56;
constexpr std::size_t kMostRows = 24;
constexpr int kDrawnHarmonics = 4;
constexpr double kHeldSeconds = 3;
constexpr std::array<QRgb, 6> kColours{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

struct Axis {
    double from;
    double to;
    double tick;

    double shareOf(double value) const { return (value - from) / (to - from); }
};

/// Gives a span about five ticks.
Axis axisUpTo(double end) {
    const double decade = std::pow(10, std::floor(std::log10(end / 3)));
    return {0, end, decade * (end / decade > 15 ? 5 : end / decade > 7 ? 2 : 1)};
}

/// A titled grid in one cell of a picture. Points are in the units of its axes.
class Chart {
public:
    Chart(QPainter& painter, const QRectF& cell, const QString& title, Axis across, Axis up)
        : painter_(painter), area_(cell.adjusted(46, 26, -16, -28)), across_(across), up_(up) {
        painter_.setPen(Qt::black);
        painter_.drawText(QRectF(area_.left(), cell.top(), area_.width(), 24), Qt::AlignVCenter, title);
        for (int tick = static_cast<int>(std::ceil(across.from / across.tick)); tick * across.tick <= across.to;
             ++tick) {
            const QPointF foot = placeOf({tick * across.tick, up.from});
            rule(foot, {foot.x(), area_.top()}, QRectF(foot.x() - 30, foot.y() + 3, 60, 16), Qt::AlignCenter,
                 tick * across.tick);
        }
        for (int tick = static_cast<int>(std::ceil(up.from / up.tick)); tick * up.tick <= up.to; ++tick) {
            const QPointF side = placeOf({across.from, tick * up.tick});
            rule(side, {area_.right(), side.y()}, QRectF(side.x() - 45, side.y() - 8, 40, 16), Qt::AlignRight,
                 tick * up.tick);
        }
    }

    void line(QPolygonF points, const QColor& colour, double width) {
        std::ranges::transform(points, points.begin(), [&](const QPointF& point) { return placeOf(point); });
        painter_.setClipRect(area_);
        painter_.setPen(QPen(colour, width));
        painter_.drawPolyline(points);
        painter_.setClipping(false);
    }

    void dot(const QPointF& point, const QColor& colour) {
        painter_.setPen(QPen(colour, 8, Qt::SolidLine, Qt::RoundCap));
        painter_.drawPoint(placeOf({point.x(), std::max(point.y(), up_.from)}));
    }

private:
    QPointF placeOf(const QPointF& point) const {
        return {area_.left() + across_.shareOf(point.x()) * area_.width(),
                area_.bottom() - up_.shareOf(point.y()) * area_.height()};
    }

    void rule(const QPointF& from, const QPointF& to, const QRectF& label, int alignment, double value) {
        painter_.setPen(QColor(0xe2e2e2));
        painter_.drawLine(from, to);
        painter_.setPen(QColor(0x555555));
        painter_.drawText(label, alignment, QString::number(value));
    }

    QPainter& painter_;
    QRectF area_;
    Axis across_;
    Axis up_;
};

/// A recording, or the model's answer to it.
struct Specimen {
    Recording sound;
    Segments segments;
    bool isModel;

    double width() const { return isModel ? 1.3 : 3.5; }
    QColor colour(int index) const {
        QColor shade(kColours[index]);
        shade.setAlpha(isModel ? 255 : 90);
        return shade;
    }
};

void drawSpectrum(Chart& chart, const Specimen& one, double hz) {
    const Spectrum spectrum = spectrumOf(one.sound, one.segments.steady, hz / 32);
    const double total = spectrum.powerBetween(hz / 2, spectrum.topHz());
    QPolygonF points;
    for (std::size_t bin = 0; bin < spectrum.power.size(); ++bin) {
        points << QPointF(static_cast<double>(bin) * spectrum.binHz / hz, dbOfPower(2 * spectrum.power[bin] / total));
    }
    chart.line(points, one.colour(one.isModel ? 1 : 0), one.width());
}

void drawEnvelopes(Chart& chart, const Specimen& one, double hz, Span span, bool inDb) {
    constexpr int kPoints = 200;
    const HarmonicFollower follower(one.sound, hz, span.seconds() / 50);
    const Spectrum spectrum = spectrumOf(one.sound, one.segments.steady, hz / 32);
    const double steady = std::sqrt(spectrum.powerBetween(hz / 2, spectrum.topHz()));
    for (int index = 0; index < kDrawnHarmonics && (index + 1) * hz < spectrum.topHz(); ++index) {
        QPolygonF points;
        for (const double level : follower.levels(index + 1, span, kPoints)) {
            points << QPointF(1000 * span.seconds() * static_cast<double>(points.size()) / kPoints,
                              inDb ? 2 * dbOfPower(level / steady) : level / steady);
        }
        chart.line(points, one.colour(index), one.width());
    }
}

void drawPipe(QPainter& painter, double top, const RankVoice& rank, const RecordedPipe& pipe) {
    constexpr double kRate = 48000;
    const AnalysedPipe& analysis = pipe.analysis;
    const Segments& segments = analysis.segments;
    const std::array both{Specimen{readRecording(pipe.path), segments, false},
                          Specimen{{kRate, {Audition(rank, analysis.note(), kHeldSeconds, kRate).render()}},
                                   {Span{}, {1, kHeldSeconds}, Span{kHeldSeconds, kHeldSeconds}},
                                   true}};
    const QString title =
        QString("%1, %2 Hz: dB by harmonic")
            .arg(QFileInfo(QString::fromStdString(pipe.path)).fileName(), QString::number(analysis.hz, 'f', 2));
    Chart spectrum(painter, {0, top, 660, kRowHeight}, title, {0, 16.5, 2}, {-100, 3, 20});
    for (const Specimen& one : both) {
        drawSpectrum(spectrum, one, analysis.hz);
    }
    if (segments.attack) {
        const double seconds = segments.attack->seconds();
        Chart chart(painter, {660, top, 420, kRowHeight}, "Attack: amplitude by ms", axisUpTo(1000 * seconds),
                    {0, 1.4, 0.5});
        for (const Specimen& one : both) {
            const double start = one.segments.attack->fromSeconds;
            drawEnvelopes(chart, one, analysis.hz, {start, start + seconds}, false);
        }
    }
    if (segments.release) {
        const double seconds = std::clamp(segments.release->seconds(), 0.05, 0.6);
        Chart chart(painter, {1080, top, 420, kRowHeight},
                    analysis.hadRoom ? "Release: dB by ms; the model leaves out the room" : "Release: dB by ms",
                    axisUpTo(1000 * seconds), {-60, 3, 20});
        for (const Specimen& one : both) {
            const double start = one.segments.release->fromSeconds;
            drawEnvelopes(chart, one, analysis.hz, {start, start + seconds}, true);
        }
    }
}

void drawCompass(QPainter& painter, const RankVoice& rank, const std::vector<RecordedPipe>& pipes) {
    const int lowest = std::min(24, rank.harmonicsDb.begin()->first);
    const int highest = std::max(108, rank.harmonicsDb.rbegin()->first);
    Chart chart(painter, {0, kHeadHeight, kWidth, kRowHeight}, "The first six harmonics: dB by MIDI note",
                {static_cast<double>(lowest), static_cast<double>(highest), 12}, {-60, 3, 20});
    for (std::size_t index = 0; index < kColours.size(); ++index) {
        const auto levelOf = [&](const Numbers& levelsDb) {
            return index < levelsDb.size() ? levelsDb[index] : kAbsentDb;
        };
        QPolygonF points;
        for (int note = lowest; note <= highest; ++note) {
            points << QPointF(note, levelOf(rank.at(note).harmonicsDb));
        }
        chart.line(points, kColours[index], 1.5);
        for (const RecordedPipe& pipe : pipes) {
            chart.dot({pipe.analysis.note(), levelOf(pipe.analysis.voice.harmonicsDb)}, kColours[index]);
        }
        painter.drawText(kWidth - 200 + 30 * static_cast<int>(index), kHeadHeight + 17, QString::number(index + 1));
    }
}

} // namespace

QByteArray drawReport(const RankVoice& rank, const std::vector<RecordedPipe>& pipes) {
    // Fonts need an application, and this kind needs no display.
    Words words{"halfmoon", "-platform", "offscreen"};
    std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data(), nullptr};
    int argumentCount = 3;
    std::optional<QGuiApplication> application;
    if (QCoreApplication::instance() == nullptr) {
        // Qt would warn of what a session without a desktop lacks, none of which matters here.
        const QtMessageHandler usual =
            qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
                if (type == QtFatalMsg) {
                    std::fputs(qPrintable(text), stderr);
                }
            });
        application.emplace(argumentCount, arguments.data());
        qInstallMessageHandler(usual);
    }

    const std::size_t rows = std::min(pipes.size(), kMostRows);
    QImage image(kWidth, kHeadHeight + kRowHeight * static_cast<int>(rows + 1), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font("DejaVu Sans");
    font.setPixelSize(22);
    painter.setFont(font);
    painter.drawText(46, 30, QString::fromStdString(rank.name));
    font.setPixelSize(13);
    painter.setFont(font);
    painter.drawText(46, 50, "Dots and broad, pale lines are the recordings. Thin lines are the model.");
    drawCompass(painter, rank, pipes);
    for (std::size_t row = 0; row < rows; ++row) {
        drawPipe(painter, kHeadHeight + kRowHeight * static_cast<double>(row + 1), rank,
                 pipes[row * pipes.size() / rows]);
    }
    painter.end();

    QByteArray bytes;
    QBuffer buffer(&bytes);
    image.save(&buffer, "PNG");
    return bytes;
}

} // namespace halfmoon
