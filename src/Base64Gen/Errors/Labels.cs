namespace Base64Gen.Errors;

/// <summary>Words that formats put before encoded data. A lenient codec would read most of them as data.</summary>
internal static class Labels
{
    /// <summary>Each label is in lower case and ends with a bar. An array would have to be allocated on the first call.</summary>
    public const string All =
        // Subresource Integrity, lock files, fingerprints and signature headers
        "md5-|sha1-|sha224-|sha256-|sha384-|sha512-|sha3-256-|sha3-384-|sha3-512-|" +
        "blake2b-|blake2s-|blake3-|integrity=|" +
        "md5:|sha1:|sha256:|sha384:|sha512:|sha1=|sha256=|sha512=|sha-256=|sha-512=|" +

        // OpenSSH public keys
        "ssh-rsa|ssh-dss|ssh-ed25519|ssh-ed448|sk-ssh-ed25519|sk-ecdsa-sha2|rsa-sha2-256|rsa-sha2-512|" +
        "ecdsa-sha2-nistp256|ecdsa-sha2-nistp384|ecdsa-sha2-nistp521|" +

        // HTTP credentials, and secrets in settings
        "basic |bearer |negotiate |ntlm |token |authorization:|base64:|whsec_|";

    /// <summary>Takes the first label off what is left of <see cref="All"/>.</summary>
    public static ReadOnlySpan<char> Take(scoped ref ReadOnlySpan<char> rest)
    {
        ReadOnlySpan<char> label = rest.Slice(0, rest.IndexOf('|'));
        rest = rest.Slice(label.Length + 1);
        return label;
    }
}
