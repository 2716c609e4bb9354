using Base64Gen.CompilerServices;
using Base64Gen.Kernels;
using Base64Gen.Values;

namespace Base64Gen.Ids;

/// <summary>Gives the reader and the writer the kind of body that goes with the type of an id's value.</summary>
internal static class BodyOf<TLayout, TValue, TChar>
    where TLayout : struct, ITextFormat
    where TValue : unmanaged
    where TChar : unmanaged
{
    /// <summary>Returns the length. If there is no room it writes nothing and returns 0, since no text is empty.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Write(in TValue value, Span<TChar> destination) => typeof(TValue) == typeof(Guid)
        ? WriteGuid(Unsafe.As<TValue, Guid>(ref Unsafe.AsRef(in value)), destination)
        : WriteInteger(value, destination);

    /// <summary>With a fault, the value is the default.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Fault Read(ReadOnlySpan<TChar> text, out TValue value)
    {
        Unsafe.SkipInit(out value);
        return typeof(TValue) == typeof(Guid)
            ? IdReader<TLayout, Guid, GuidBody<TLayout>, TChar>.Read(text, out Unsafe.As<TValue, Guid>(ref value))
            : ReadInteger(text, out value);
    }

    [MethodImpl(AggressiveInlining)]
    private static int WriteGuid(in Guid value, Span<TChar> destination) =>
        IdWriter<TLayout, Guid, GuidBody<TLayout>, TChar>.Write(GuidBytes.CopyByHalves(value), destination);

    [MethodImpl(AggressiveInlining)]
    private static int WriteInteger(in TValue value, Span<TChar> destination) => Layout<TLayout>.HasLowFirstDigits
        ? IdWriter<TLayout, TValue, LowFirstBody<TLayout, TValue>, TChar>.Write(value, destination)
        : IdWriter<TLayout, TValue, IntegerBody<TLayout, TValue>, TChar>.Write(value, destination);

    [MethodImpl(AggressiveInlining)]
    private static Fault ReadInteger(ReadOnlySpan<TChar> text, out TValue value) => Layout<TLayout>.HasLowFirstDigits
        ? IdReader<TLayout, TValue, LowFirstBody<TLayout, TValue>, TChar>.Read(text, out value)
        : IdReader<TLayout, TValue, IntegerBody<TLayout, TValue>, TChar>.Read(text, out value);
}
