using Base64Gen.CompilerServices;
using Base64Gen.Values;

namespace Base64Gen.Ids;

/// <summary>The check symbols of a body: the last digits of the number that its <see cref="CheckScheme"/> gives.</summary>
internal static class CheckSymbols<TLayout>
    where TLayout : struct, ITextFormat
{
    [MethodImpl(AggressiveInlining)]
    public static void Write<TChar>(ReadOnlySpan<TChar> body, Span<TChar> check)
        where TChar : unmanaged
    {
        if (Layout<TLayout>.Checks > 0)
            Digits<TLayout>.Write(Layout<TLayout>.ChecksByIso7064 ? Iso7064.Of<TLayout, TChar>(body) : Crc32.Of(body), check);
    }

    public static bool Match(ReadOnlySpan<byte> body, ReadOnlySpan<byte> check)
    {
        Span<byte> expected = stackalloc byte[Layout<TLayout>.Checks];
        Write(body, expected);
        return check.SequenceEqual(expected);
    }
}
