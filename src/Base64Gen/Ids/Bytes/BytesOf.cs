using Base64Gen.CompilerServices;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Bits;

namespace Base64Gen.Ids;

/// <summary>
/// Gives fixed-size bytes to the reader and the writer of ids, and adds what no id has: groups, padding and a count digit.
/// </summary>
/// <remarks>The generator allows no groups or check symbols in a text that has padding or a count digit.</remarks>
internal static class BytesOf<TLayout, TValue, TChar>
    where TLayout : struct, IBytesFormat
    where TValue : struct, IEncodedBytes
    where TChar : unmanaged
{
    private const AlphabetTraits WritesEnding = AlphabetTraits.WritesPadding | AlphabetTraits.CountDigit;
    private const AlphabetTraits ReadsEnding = AlphabetTraits.ReadsPadding | AlphabetTraits.CountDigit;

    /// <summary>The longest text, if separators are left out.</summary>
    public static int UngroupedLength
    {
        [MethodImpl(AggressiveInlining)]
        get => Layout<TLayout>.PrefixLength + (int)BitsEnding<TLayout, TChar>.EndedLength((uint)Layout<TLayout>.MaxSymbols);
    }

    /// <summary>Returns the length. If there is no room it writes nothing and returns 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Write(in TValue value, Span<TChar> destination) =>
        default(TLayout).GroupLength == 0 ? WriteUngrouped(value, destination) : WriteInGroups(value, destination);

    [MethodImpl(AggressiveInlining)]
    public static int WriteUngrouped(in TValue value, Span<TChar> destination) =>
        WriteUngrouped(value, destination, default(TLayout).Traits);

    /// <summary>With a fault, the value is the default.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Fault Read(ReadOnlySpan<TChar> text, out TValue value) =>
        Alphabet<TLayout>.Has(ReadsEnding) ? ReadWithEnding(text, out value) : ReadSymbols(text, out value);

    [MethodImpl(AggressiveInlining)]
    private static int WriteUngrouped(in TValue value, Span<TChar> destination, AlphabetTraits traits)
    {
        if ((traits & AlphabetTraits.Number) != 0)
            return WriteNumber(value, destination);
        if ((traits & WritesEnding) != 0)
            return WriteWithEnding(value, destination);
        return IdWriter<TLayout, TValue, BytesBody<TLayout, TValue>, TChar>.Write(value, destination);
    }

    /// <summary>The writer of ids needs the body's length first, and a number's is known only once it is written.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int WriteNumber(in TValue value, Span<TChar> destination)
    {
        int room = destination.Length - Layout<TLayout>.PrefixLength - Layout<TLayout>.Checks;
        if (room <= 0)
            return 0;

        int bodyLength = BytesBody<TLayout, TValue>.Encode(
            value, Unchecked.Slice(destination, (uint)Layout<TLayout>.PrefixLength, (uint)room));
        if (bodyLength < 0)
            return 0;
        return room == destination.Length ? bodyLength : Frame(destination, bodyLength);
    }

    /// <summary>Puts the prefix and the check symbols around a body that stands in its place, and returns the whole length.</summary>
    [MethodImpl(NoInlining)]
    private static int Frame(Span<TChar> text, int bodyLength)
    {
        Span<TChar> symbols = text.Slice(Layout<TLayout>.PrefixLength, bodyLength + Layout<TLayout>.Checks);
        Prefix<TLayout, TChar>.Write(text);
        CheckSymbols<TLayout>.Write<TChar>(symbols.Slice(0, bodyLength), symbols.Slice(bodyLength));
        return Layout<TLayout>.PrefixLength + symbols.Length;
    }

    [MethodImpl(AggressiveInlining)]
    private static int WriteWithEnding(in TValue value, Span<TChar> destination)
    {
        if (destination.Length < UngroupedLength)
            return 0;

        Span<TChar> text = Unchecked.Slice(destination, 0, (uint)UngroupedLength);
        BitsEnding<TLayout, TChar>.WriteEnding(Unchecked.From(text, (uint)Layout<TLayout>.PrefixLength), (uint)Layout<TLayout>.MaxBody);
        _ = IdWriter<TLayout, TValue, BytesBody<TLayout, TValue>, TChar>.Write(value, text);
        return UngroupedLength;
    }

    [MethodImpl(NoInlining)]
    private static int WriteInGroups(in TValue value, Span<TChar> destination)
    {
        Span<byte> text = stackalloc byte[UngroupedLength];
        int length = BytesOf<TLayout, TValue, byte>.WriteUngrouped(value, text);
        return GroupedText<TLayout>.Write(text.Slice(0, length).Slice(Layout<TLayout>.PrefixLength), destination);
    }

    [MethodImpl(AggressiveInlining)]
    private static Fault ReadSymbols(ReadOnlySpan<TChar> text, out TValue value) =>
        IdReader<TLayout, TValue, BytesBody<TLayout, TValue>, TChar>.Read(text, out value);

    /// <summary>A text that ends as it is written is read without that ending. Any other goes to the full rules.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    private static Fault ReadWithEnding(ReadOnlySpan<TChar> text, out TValue value)
    {
        uint bodyStart = (uint)Layout<TLayout>.PrefixLength;
        if (text.Length == UngroupedLength
            && BitsEnding<TLayout, TChar>.TryStripEnding(Unchecked.From(text, bodyStart), out uint symbols)
            && symbols == Layout<TLayout>.MaxBody
            && !ReadSymbols(Unchecked.Slice(text, 0, bodyStart + symbols), out value).Exists)
        {
            return default;
        }

        return ReadByFullRules(text, out value);
    }

    /// <summary>
    /// The order of faults is the prefix, a character that cannot stand where it does, the count of symbols, and the rest.
    /// </summary>
    [MethodImpl(NoInlining)]
    private static Fault ReadByFullRules(ReadOnlySpan<TChar> text, out TValue value)
    {
        Fault ofEnding = BodyEnding<TLayout, TChar>.Read(text, out int bodyEnd);
        Fault ofBody = ReadSymbols(text.Slice(0, bodyEnd), out value);
        if (ofBody.Kind == DecodeErrorKind.InvalidPrefix)
            return ofBody;

        bool blamesCharacter = ofEnding.Kind is DecodeErrorKind.InvalidSymbol or DecodeErrorKind.InvalidPadding
            && ofEnding.Index < text.Length;
        if (ofBody.Kind == DecodeErrorKind.InvalidLength && !blamesCharacter)
            return new Fault(DecodeErrorKind.InvalidLength, text.Length);
        if (!ofEnding.Exists)
            return ofBody;

        value = default;
        return ofEnding;
    }
}
