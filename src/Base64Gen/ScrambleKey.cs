using System.Security.Cryptography;
using System.Text;
using Base64Gen.Ciphers;

namespace Base64Gen;

/// <summary>
/// The key that scrambles an integer id's text, to hide the order and number of ids. The id's <c>Scramble</c> option names it.
/// </summary>
/// <remarks>
/// Scrambling is not access control. Changing the secret or the purpose changes every text. Create the key once; any thread may use
/// it.
/// </remarks>
/// <example>
/// <code>
/// InvoiceId.Key = new ScrambleKey(secret, "invoice");
/// </code>
/// </example>
public sealed class ScrambleKey
{
    private const int LeastSecretBytes = 16;

    /// <summary>It refuses half a surrogate pair, which would otherwise give two purposes one key.</summary>
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly Speck<ulong> _wide;
    private readonly Speck<uint> _narrow;

    /// <summary>Derives a key.</summary>
    /// <param name="secret">At least 16 random bytes. Several types of id may share them.</param>
    /// <param name="purpose">Any text that differs for each type of id, so that equal values of two types get unrelated texts.</param>
    /// <exception cref="ArgumentException">The secret is too short, or the purpose is null or not valid UTF-16.</exception>
    public ScrambleKey(ReadOnlySpan<byte> secret, string purpose)
    {
        if (secret.Length < LeastSecretBytes)
            throw new ArgumentException($"The secret needs at least {LeastSecretBytes} bytes, but it has {secret.Length}.", nameof(secret));

        byte[] message = StrictUtf8.GetBytes(purpose ?? throw new ArgumentNullException(nameof(purpose)));
#if NET
        byte[] key = HMACSHA256.HashData(secret, message);
#else
        using var hmac = new HMACSHA256(secret.ToArray());
        byte[] key = hmac.ComputeHash(message);
#endif
        _wide = new Speck<ulong>(key);
        _narrow = new Speck<uint>(key);
    }

    /// <summary>The value is an integer of 32 or 64 bits, signed or not.</summary>
    internal TValue Encrypt<TValue>(TValue value)
        where TValue : unmanaged
    {
        if (Unsafe.SizeOf<TValue>() == sizeof(ulong))
            Unsafe.As<TValue, ulong>(ref value) = _wide.Encrypt(Unsafe.As<TValue, ulong>(ref value));
        else
            Unsafe.As<TValue, uint>(ref value) = (uint)_narrow.Encrypt(Unsafe.As<TValue, uint>(ref value));
        return value;
    }

    internal TValue Decrypt<TValue>(TValue value)
        where TValue : unmanaged
    {
        if (Unsafe.SizeOf<TValue>() == sizeof(ulong))
            Unsafe.As<TValue, ulong>(ref value) = _wide.Decrypt(Unsafe.As<TValue, ulong>(ref value));
        else
            Unsafe.As<TValue, uint>(ref value) = (uint)_narrow.Decrypt(Unsafe.As<TValue, uint>(ref value));
        return value;
    }
}
