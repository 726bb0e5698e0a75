package flux.harness;

import static flux.harness.Operations.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.gaul.s3proxy.S3Proxy;
import org.gaul.s3proxy.auth.AuthenticationType;
import org.gaul.s3proxy.blobstore.BlobStore;
import org.gaul.s3proxy.nio2blob.TransientNio2BlobStore;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;
import software.amazon.awssdk.services.s3.model.S3Object;

/** A bucket of its own in S3Proxy, which runs in memory and on loopback, and checks every signature. */
public final class ObjectStore {
    public static final String KEY_ID = "shop";
    public static final String SECRET = "the/store's+secret";

    private static final BlobStore BLOBS = new TransientNio2BlobStore();

    public static final String ENDPOINT = start();

    public final String bucket = "shop-" + UUID.randomUUID();

    public ObjectStore() {
        BLOBS.createContainer(bucket);
    }

    /** As the Owner would give it. */
    public ObjectNode settings(String publicKey) {
        return json(
                "endpoint", ENDPOINT,
                "bucket", bucket,
                "accessKeyId", KEY_ID,
                "secretAccessKey", SECRET,
                "publicKey", publicKey);
    }

    public List<String> names() {
        return BLOBS.list(bucket).contents().stream()
                .map(S3Object::key)
                .filter(name -> !name.endsWith("/"))
                .toList();
    }

    public int unfinishedUploads() {
        return BLOBS.listMultipartUploads(bucket).size();
    }

    public byte[] read(String name) throws IOException {
        try (var content = BLOBS.getBlob(bucket, name)) {
            return content.readAllBytes();
        }
    }

    public void write(String name) {
        var request = PutObjectRequest.builder().bucket(bucket).key(name).contentLength(1L);
        BLOBS.putBlob(request.build(), new ByteArrayInputStream(new byte[1]));
    }

    private static String start() {
        var proxy = S3Proxy.builder()
                .blobStore(BLOBS)
                .endpoint(URI.create("http://127.0.0.1:0"))
                .awsAuthentication(AuthenticationType.AWS_V4, KEY_ID, SECRET)
                .build();
        try {
            proxy.start();
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
        return "http://127.0.0.1:" + proxy.getPort();
    }
}
