namespace Base64Gen.Testing;

internal delegate bool TryConvert<TFrom, TTo>(ReadOnlySpan<TFrom> source, Span<TTo> destination, out int written);

internal delegate System.Buffers.OperationStatus Step<TFrom, TTo>(
    ReadOnlySpan<TFrom> source, Span<TTo> destination, out int consumed, out int written, bool isFinal);

/// <summary>What the laws share.</summary>
internal static class Law
{
    public static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidOperationException(otherwise + ".");
    }

    /// <summary>
    /// Gives one byte for each character, so that positions stay the same. A non-ASCII character gives a non-ASCII byte.
    /// </summary>
    public static byte[] Narrow(string text) => [.. text.Select(character => (byte)(character < 0x80 ? character : character | 0x80))];

    /// <summary>Null for bad text.</summary>
    public static byte[]? Decoded(Codec codec, string text) => codec.IsValid(text) ? codec.DecodeFromChars(text) : null;

    public static bool Same<T>(T[]? left, T[]? right) => left is null || right is null ? left == right : left.SequenceEqual(right);
}
