using System.Globalization;

namespace Base64Gen.Benchmarks;

/// <summary>Draws some rows of two tiers' tables side by side, as bars on a logarithmic scale, in SVG.</summary>
internal static class Chart
{
    private const int Width = 960;
    private const int LabelWidth = 290;
    private const int PanelWidth = 335;
    private const int Top = 76;
    private const int RowHeight = 30;
    private const int BarHeight = 11;
    private const int PerDoubling = 36;

    private static readonly (string Label, string Colour)[] Directions = [("encode", "#1f6feb"), ("decode", "#e07b00")];

    private static readonly (string Title, string Size, string Label)[] Rows =
    [
        ("Base64Url", "32 B", "Base64Url, 32 B / .NET"),
        ("Base64Url", "4 KiB", "Base64Url, 4 KiB / .NET"),
        ("Base64Url", "1 MiB", "Base64Url, 1 MiB / .NET"),
        ("Shuffled", "32 B", "Your own 64 symbols, 32 B / .NET"),
        ("Shuffled", "4 KiB", "Your own 64 symbols, 4 KiB / .NET"),
        ("Base64Mime", "4 KiB", "MIME lines, 4 KiB / .NET"),
        ("Base16", "4 KiB", "Hex, 4 KiB / .NET"),
        ("Base32", "32 B", "Base32, 32 B / SimpleBase"),
        ("Base45", "256 B", "Base45, 256 B / SimpleBase"),
        ("Base58, allocating", "32 B", "Base58, 32 B / NBitcoin"),
    ];

    private static int Height => Top + (Rows.Length * RowHeight) + 10;

    /// <summary>Each tier's text starts with a line that is its title.</summary>
    public static string Draw(string leftTier, string rightTier)
    {
        string[] lines =
        [
            $"""<svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height}" font-family="sans-serif" font-size="12">""",
            $"""<rect width="{Width}" height="{Height}" fill="white"/>""",
            Text(12, 20, "The peer's time over ours: right of 1x we are faster", "start", "black"),
            .. Directions.Select((direction, index) => Text(Width - 130 + (60 * index), 20, direction.Label, "start", direction.Colour)),
            .. Rows.Select((row, index) => Text(LabelWidth - 50, Top + (index * RowHeight) + 16, row.Label, "end", "black")),
            .. Panel(leftTier, LabelWidth),
            .. Panel(rightTier, LabelWidth + PanelWidth),
            "</svg>\n",
        ];
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Panel(string table, int left)
    {
        double X(double ratio) => left + (Math.Log2(ratio) * PerDoubling);

        yield return Text(left, Top - 32, table.Split('\n')[0], "start", "black");
        for (int ratio = 1; ratio <= 64; ratio *= 2)
        {
            string colour = ratio == 1 ? "black" : "#ddd";
            yield return $"""<line x1="{X(ratio):F0}" x2="{X(ratio):F0}" y1="{Top - 6}" y2="{Height - 10}" stroke="{colour}"/>""";
            yield return Text(X(ratio), Top - 12, $"{ratio}x", "middle", "#555");
        }

        foreach ((int index, var row) in Rows.Index())
        {
            foreach ((int direction, double ratio) in RatiosOf(table, row.Title, row.Size).Index())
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
    private static IEnumerable<double> RatiosOf(string table, string title, string size)
    {
        string row = table.Split('\n').Single(line => line.StartsWith($"| {title} | {size} |", StringComparison.Ordinal));
        return
            from direction in row.Split('|', StringSplitOptions.TrimEntries)[4..8].Chunk(2)
            let cell = direction.First(text => text != "")
            select double.Parse(cell.Split(' ')[0], CultureInfo.InvariantCulture);
    }

    private static string Text(double x, int y, string text, string anchor, string colour) =>
        $"""<text x="{x:F0}" y="{y}" text-anchor="{anchor}" fill="{colour}">{text}</text>""";
}
