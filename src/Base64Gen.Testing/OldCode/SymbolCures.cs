namespace Base64Gen.Testing;

/// <summary>Says how the old code's symbols differ from a declaration's.</summary>
internal static class SymbolCures
{
    private const int MostListed = 8;

    /// <summary>Null unless each of our symbols always stands where one symbol of the old code does. Empty if they are the same.</summary>
    public static string? Replacing(string symbols, IEnumerable<(string Ours, string Old)> bodies)
    {
        (char Ours, char Old)[] pairs = [.. bodies.SelectMany(body => body.Ours.Zip(body.Old)).Distinct()];
        if (pairs.DistinctBy(pair => pair.Ours).Count() < pairs.Length || pairs.DistinctBy(pair => pair.Old).Count() < pairs.Length)
            return null;

        var old = pairs.ToDictionary(pair => pair.Ours, pair => pair.Old);
        char[] changed = [.. symbols.Where(symbol => old.GetValueOrDefault(symbol, symbol) != symbol)];
        if (changed.Length == 0)
            return "";

        string differences = List([.. changed.Select(symbol => $"{Show.Character(old[symbol])} for {Show.Character(symbol)}")]);
        string alphabet = string.Concat(symbols.Select(symbol => old.GetValueOrDefault(symbol, symbol)));
        return $"The symbols differ, as the old code writes {differences}: declare the symbols {Show.Text(alphabet)}.";
    }

    /// <summary>Names the symbols that only one side has, which is all that can be told if the texts do not line up.</summary>
    public static string Comparing(string symbols, IEnumerable<string> oldBodies)
    {
        char[] old = [.. oldBodies.SelectMany(body => body).Distinct().Order()];
        string[] extra = [.. old.Except(symbols).Select(Show.Character)];
        string[] unused = [.. symbols.Except(old).Select(Show.Character)];
        string ofExtra = extra.Length > 0 ? $"Only the old code writes {List(extra)}." : "";
        string ofUnused = unused.Length > 0 ? $"The old code never wrote {List(unused)}." : "";
        return $"{ofExtra} {ofUnused}".Trim();
    }

    private static string List(string[] items) =>
        string.Join(", ", items.Take(MostListed)) + (items.Length > MostListed ? $" and {items.Length - MostListed} more" : "");
}
