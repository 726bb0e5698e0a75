const LONGEST_SIDE_PX = 360;
const QUALITY = 0.8;

/** A JPEG of a tile's size. Drawing it anew also leaves behind where and when it was taken. Throws if it is no picture. */
export async function shrinkPhoto(file: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));

  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(image.width, image.height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(image.width * scale);
  canvas.height = Math.ceil(image.height * scale);
  const pen = canvas.getContext("2d");
  if (!pen) {
    throw new Error("The browser cannot draw");
  }
  // A JPEG would make what is transparent black.
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.imageSmoothingQuality = "high";
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((photo) => (photo ? resolve(photo) : reject(new Error("It has no size"))), "image/jpeg", QUALITY),
  );
}
