using static Base64Gen.Benchmarks.Contest;
using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

/// <summary>Draws some rows of a run as bars on a logarithmic scale, in SVG.</summary>
internal static class Chart
{
    private const int Width = 760;
    private const int LabelWidth = 380;
    private const int Top = 56;
    private const int RowHeight = 30;
    private const int BarHeight = 11;
    private const int PerDoubling = 56;

    private static readonly (string Label, string Colour)[] Directions = [("encode", "#1f6feb"), ("decode", "#e07b00")];

    private static readonly (string Title, int Size, string Label)[] Rows =
    [
        ("Base64Url", 32, "Base64Url, 32 B / .NET"),
        ("Base64Url", 4 * KiB, "Base64Url, 4 KiB / .NET"),
        ("Base64Url", MiB, "Base64Url, 1 MiB / .NET"),
        ("Shuffled", 32, "Your own 64 symbols, 32 B / .NET"),
        ("Shuffled", 4 * KiB, "Your own 64 symbols, 4 KiB / .NET"),
        ("Base64Mime", 4 * KiB, "MIME lines, 4 KiB / .NET"),
        ("Base16", 32, "Hex, 32 B / .NET"),
        ("TypeID with a prefix", 16, "TypeID / a plain Guid"),
        ("Base32", 32, "Base32, 32 B / SimpleBase"),
        ("Base45", 256, "Base45, 256 B / SimpleBase"),
        ("Base58, allocating", 32, "Base58, 32 B / NBitcoin"),
    ];

    private static int Height => Top + (Rows.Length * RowHeight) + 10;

    public static string Draw(Results results)
    {
        string[] lines =
        [
            $"""<svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height}" font-family="sans-serif" font-size="12">""",
            $"""<rect width="{Width}" height="{Height}" fill="white"/>""",
            Text(12, 20, $"The peer's time over ours, with AVX2 on {results.Runtime}. Right of 1x we are faster.", "start", "black"),
            .. Directions.Select((direction, index) => Text(Width - 130 + (60 * index), 20, direction.Label, "start", direction.Colour)),
            .. Rows.Select((row, index) => Text(LabelWidth - 110, Top + (index * RowHeight) + 16, row.Label, "end", "black")),
            .. Bars(results, LabelWidth),
            "</svg>\n",
        ];
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Bars(Results results, int left)
    {
        double X(double ratio) => left + (Math.Log2(ratio) * PerDoubling);

        for (int ratio = 1; ratio <= 64; ratio *= 2)
        {
            string colour = ratio == 1 ? "black" : "#ddd";
            yield return $"""<line x1="{X(ratio):F0}" x2="{X(ratio):F0}" y1="{Top - 6}" y2="{Height - 10}" stroke="{colour}"/>""";
            yield return Text(X(ratio), Top - 12, $"{ratio}x", "middle", "#555");
        }

        foreach ((int index, var row) in Rows.Index())
        {
            foreach ((int direction, double ratio) in RatiosOf(results, row.Title, row.Size).Index())
            {
                int y = Top + (index * RowHeight) + (direction * (BarHeight + 1));
                double end = X(ratio);
                string place = $"""x="{Math.Min(left, end):F0}" y="{y}" width="{Math.Abs(end - left):F0}" height="{BarHeight}" """;
                yield return $"""<rect {place}fill="{Directions[direction].Colour}"/>""";
                yield return Text(Math.Max(left, end) + 4, y + 10, ratio < 10 ? $"{ratio:F1}" : $"{ratio:F0}", "start", "#333");
            }
        }
    }

    /// <summary>Encoding, then decoding: in UTF-8, or in UTF-16 where only that is timed.</summary>
    private static IEnumerable<double> RatiosOf(Results results, string title, int size) =>
        from contest in results.Row(title, size)
        group contest by contest.Ours.Operation is EncodeUtf8 or EncodeChars or EncodeToString into direction
        select results.Ratio(direction.First());

    private static string Text(double x, int y, string text, string anchor, string colour) =>
        $"""<text x="{x:F0}" y="{y}" text-anchor="{anchor}" fill="{colour}">{text}</text>""";
}
