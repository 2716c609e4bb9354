using Base64Gen.CompilerServices;

namespace Base64Gen.Generators.Model;

/// <summary>All that the generated constants hold.</summary>
internal sealed record Plan(
    CodecSpec Codec,
    AlphabetTraits Traits,
    ValueList<byte> Symbols,
    ValueList<byte> Values,
    ValueList<PlanPart> Parts);

/// <summary>A table at its offset in <see cref="PlanLayout"/>. Gaps between parts are zero.</summary>
internal sealed record PlanPart(int Offset, string Title, ValueList<byte> Bytes)
{
    /// <summary>Keeps the low byte of each entry.</summary>
    public static PlanPart Of(int offset, string title, IEnumerable<int> entries) =>
        new(offset, title, new(entries.Select(entry => unchecked((byte)entry))));

    /// <summary>Writes each entry in <paramref name="size"/> bytes, little-endian.</summary>
    public static PlanPart Of(int offset, string title, int size, IEnumerable<ulong> entries) =>
        Of(offset, title, entries.SelectMany(entry => LowBytes(entry, size)));

    private static IEnumerable<int> LowBytes(ulong entry, int count) =>
        Enumerable.Range(0, count).Select(index => (int)((entry >> (8 * index)) & 0xFF));
}
