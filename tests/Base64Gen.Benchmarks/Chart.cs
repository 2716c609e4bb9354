namespace Base64Gen.Benchmarks;

/// <summary>Draws ratios as bars on a logarithmic scale, in SVG.</summary>
internal static class Chart
{
    private const int Left = 300, Top = 56, RowHeight = 30, BarHeight = 11, PerDoubling = 62, Width = 900;

    private static readonly (string Label, string Colour)[] Directions = [("encode", "#1f6feb"), ("decode", "#e07b00")];

    /// <summary>Encoding and decoding for each codec and size with a floor: UTF-8, or the allocating forms where those are timed.</summary>
    public static string Draw(Results results)
    {
        var rows = results.Measured()
            .Where(contest => contest.Avx512Floor > 0 && contest.Ours.Size is 32 or 256 or 4 * Contests.KiB && contest.Ours.Subject.Name is not ("UrlToken" or "Base64"))
            .Where(contest => contest.Ours.Operation is not (Operation.EncodeChars or Operation.DecodeChars))
            .GroupBy(contest => (contest.Ours.Subject.Name, contest.Ours.Size))
            .OrderBy(row => row.Key.Name, StringComparer.Ordinal)
            .ToList();
        int height = Top + (rows.Count * RowHeight) + 24;
        List<string> shapes =
        [
            $"""<rect width="{Width}" height="{height}" fill="white"/>""",
            Text(12, 22, $"The peer's time over ours ({results.Tier}); right of 1x we are faster", "start", "black"),
            .. Directions.Select((direction, index) => Text(Width - 130 + (60 * index), 22, direction.Label, "start", direction.Colour)),
        ];
        foreach (int ratio in Enumerable.Range(0, 9).Select(power => 1 << power))
        {
            shapes.Add($"""<line x1="{X(ratio):F0}" x2="{X(ratio):F0}" y1="{Top - 6}" y2="{height - 20}" stroke="{(ratio == 1 ? "black" : "#ddd")}"/>""");
            shapes.Add(Text(X(ratio), Top - 12, $"{ratio}x", "middle", "#555"));
        }

        foreach ((int index, var row) in rows.Index())
        {
            int top = Top + (index * RowHeight);
            shapes.Add(Text(Left - 40, top + 16, $"{row.Key.Name}, {Tables.Size(row.Key.Size)} / {row.First().Peer.Subject.Name}", "end", "black"));
            foreach (Contest contest in row)
            {
                int direction = contest.Ours.Operation is Operation.EncodeUtf8 or Operation.EncodeToString ? 0 : 1, y = top + (direction * (BarHeight + 1));
                double ratio = results.Ratio(contest), end = X(ratio);
                shapes.Add($"""<rect x="{Math.Min(Left, end):F0}" y="{y}" width="{Math.Abs(end - Left):F0}" height="{BarHeight}" fill="{Directions[direction].Colour}"/>""");
                shapes.Add(Text(Math.Max(Left, end) + 4, y + 10, $"{ratio:F1}", "start", "#333"));
            }
        }

        return $"""<svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{height}" font-family="sans-serif" font-size="12">""" + $"\n{string.Join('\n', shapes)}\n</svg>\n";
    }

    private static double X(double ratio) => Left + (Math.Log2(ratio) * PerDoubling);

    private static string Text(double x, int y, string text, string anchor, string colour) => $"""<text x="{x:F0}" y="{y}" text-anchor="{anchor}" fill="{colour}">{text}</text>""";
}
