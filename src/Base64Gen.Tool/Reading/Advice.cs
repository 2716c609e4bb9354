using Base64Gen.Errors;
using Base64Gen.Tool.NamedCodecs;

namespace Base64Gen.Tool.Reading;

/// <summary>The presets that may read a refused text.</summary>
/// <param name="Lead">The words before the option.</param>
/// <param name="Presets">The presets to try, with the strictest first.</param>
internal sealed record Advice(string Lead, params Preset[] Presets)
{
    public static Advice Base64 { get; } = new("Use", Preset.Base64, Preset.Base64Lenient);

    public static Advice? ForGap(Dialect dialect) =>
        dialect.IsBase64 ? new Advice("If it is only spacing, use", Preset.Base64Mime, Preset.Base64Lenient) : null;

    public static Advice? For(DecodeError error)
    {
        if (error.Cause == Cause.UrlAlphabet)
            return new Advice("Use", Preset.Base64Url, Preset.Base64UrlPadded, Preset.Base64Lenient);
        if (error.Cause == Cause.StandardAlphabet)
            return Base64;
        if (Families.PresetFor(error) is not { } preset || Families.LenientOf(error.Family) is not { } lenient)
            return null;

        bool mayBeCut = error.Cause == Cause.PaddingMissing || error.Kind == DecodeErrorKind.TrailingBits;
        return new Advice(mayBeCut ? "If the text is whole, use" : "Use", preset, lenient);
    }

    /// <summary>Gives a space and a sentence that names the first preset to read the text, or nothing if none does.</summary>
    public string Among(IEnumerable<NamedCodec> reading)
    {
        Preset[] serving = [.. Presets.Where(preset => reading.Any(codec => codec.Preset == preset))];
        return serving.Length == 0 ? "" : $" {Lead} --codec {PresetNames.Of(serving[0])}.";
    }
}
