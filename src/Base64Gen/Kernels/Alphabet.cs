using Base64Gen.CompilerServices;

namespace Base64Gen.Kernels;

/// <summary>An alphabet's constants by name. The JIT folds each of them, and with it every branch on it.</summary>
internal static class Alphabet<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    public static bool IsNumber { [MethodImpl(AggressiveInlining)] get => Has(AlphabetTraits.Number); }

    public static uint Radix { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).Radix; }

    public static uint GroupBytes { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).GroupBytes; }

    public static uint GroupSymbols { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).GroupSymbols; }

    public static uint LineLength { [MethodImpl(AggressiveInlining)] get => (uint)default(TAlphabet).LineLength; }

    /// <summary>The bits in a symbol, which is also the bytes in 8 symbols.</summary>
    public static int Bits
    {
        [MethodImpl(AggressiveInlining)]
        get => default(TAlphabet).GroupBytes * 8 / default(TAlphabet).GroupSymbols;
    }

    public static byte PaddingChar { [MethodImpl(AggressiveInlining)] get => Unchecked.At(default(TAlphabet).Punctuation, 0); }

    [MethodImpl(AggressiveInlining)]
    public static bool Has(AlphabetTraits traits) => (default(TAlphabet).Traits & traits) != 0;

    [MethodImpl(AggressiveInlining)]
    public static byte Symbol(nuint value) => Unchecked.At(default(TAlphabet).Symbols, value);

    /// <summary>The value or <see cref="Marker"/> of a byte.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint Value(byte character) => Unchecked.At(default(TAlphabet).Values, character);

    /// <summary>The value or <see cref="Marker"/> of a byte or a UTF-16 code unit.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint Classify(uint character) => character > byte.MaxValue ? Marker.Invalid : Value((byte)character);

    [MethodImpl(AggressiveInlining)]
    public static T Planned<T>(nuint offset)
        where T : unmanaged => Unchecked.Read<byte, T>(default(TAlphabet).Plan, offset);
}
