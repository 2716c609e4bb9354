namespace Base64Gen.Errors;

/// <summary>Words that formats put before encoded data. A lenient codec would read most of them as data.</summary>
internal static class Labels
{
    public static readonly string[] All =
    [
        // Subresource Integrity, lock files, fingerprints and signature headers
        "md5-", "sha1-", "sha224-", "sha256-", "sha384-", "sha512-",
        "MD5:", "SHA256:", "sha256:", "sha512:", "sha1=", "sha256=", "sha-256=", "SHA-256=",

        // OpenSSH public keys
        "ssh-rsa", "ssh-dss", "ssh-ed25519", "ssh-ed448", "sk-ssh-ed25519", "sk-ecdsa-sha2",
        "ecdsa-sha2-nistp256", "ecdsa-sha2-nistp384", "ecdsa-sha2-nistp521",

        // HTTP credentials, and secrets in settings
        "Basic ", "Bearer ", "Authorization:", "base64:", "whsec_",
    ];
}
