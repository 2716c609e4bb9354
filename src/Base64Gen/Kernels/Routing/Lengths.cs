using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Groups;
using Base64Gen.Kernels.Number;
using Base64Gen.Kernels.Radix;

namespace Base64Gen.Kernels.Routing;

/// <summary>The most room that a result can take, by packing.</summary>
internal static class Lengths<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    [MethodImpl(AggressiveInlining)]
    public static ulong MostCharacters(int bytes) =>
        Alphabet<TAlphabet>.IsNumber ? Chunk<TAlphabet>.MaxDigits((uint)bytes) : GroupEncoder<TAlphabet, byte>.TextLength(bytes);

    [MethodImpl(AggressiveInlining)]
    public static int MostBytes(int characters) =>
        Alphabet<TAlphabet>.IsNumber ? Math.Min(characters, NumberLimit.MaxBytes) : GroupDriver<TAlphabet, byte>.ByteCount(characters);
}
