namespace Base64Gen.Generators.Validation;

/// <summary>Symbols that people paste from elsewhere, each under the name that a message gives it.</summary>
internal static class KnownAlphabets
{
    private const string Digits = Presets.Digits;
    private const string Upper = Presets.Upper;
    private const string Lower = Presets.Lower;

    private static readonly KnownAlphabet[] OfPresets =
        [.. Presets.All.Select(preset => new KnownAlphabet($"Preset.{preset}", Presets.Find(preset)!.Symbols))];

    /// <summary>Presets come first, so that a message names one where it can.</summary>
    public static readonly KnownAlphabet[] All =
    [
        .. OfPresets,
        .. OfPresets.SelectMany(InOtherCase),
        new("bcrypt", "./" + Upper + Lower + Digits),
        new("crypt", "./" + Digits + Upper + Lower),
        new("IMAP's Base64", Upper + Lower + Digits + "+,"),
        new("Base62 with lower case first", Digits + Lower + Upper),
        new("Base62 with digits last", Upper + Lower + Digits),
        new("Flickr's Base58", "123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ"),
        new("Ripple's Base58", "rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz"),
        new("shortuuid", "23456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz"),
        new("Bech32", "qpzry9x8gf2tvdw0s3jn54khce6mua7l"),
        new("Geohash", Digits + "bcdefghjkmnpqrstuvwxyz"),
    ];

    private static IEnumerable<KnownAlphabet> InOtherCase(KnownAlphabet known)
    {
        if (!known.Symbols.Any(char.IsLower))
            yield return new(known.Name + " in lower case", known.Symbols.ToLowerInvariant());
        if (!known.Symbols.Any(char.IsUpper))
            yield return new(known.Name + " in upper case", known.Symbols.ToUpperInvariant());
    }
}

internal sealed record KnownAlphabet(string Name, string Symbols);
